// The explorer in a notebook: the kernel draws each frame. It needs controls.js.

export default {
  render({ model, el }) {
    const [layout, waiting] = [model.get("explorer"), new Map()];
    const start = String(layout.controls.map((control) => control.start));
    const arrived = ({ places, frame }) => waiting.get(String(places))?.(JSON.parse(frame));
    model.on("msg:custom", arrived);
    el.dataset.lmSuppressShortcuts = "true"; // or the arrow keys would move between cells
    mountExplorer(el, layout, (places) => {
      if (String(places) === start) return JSON.parse(layout.first);
      waiting.clear();
      model.send({ places });
      return new Promise((resolve) => waiting.set(String(places), resolve));
    });
    return () => model.off("msg:custom", arrived);
  },
};
