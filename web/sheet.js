// A figure of plotly that always ends on the model's newest state. It needs the variable Plotly.

export default {
  render({ model, el }) {
    const plot = el.appendChild(document.createElement("div"));
    let [shown, busy] = [null, false];

    async function catchUp() {
      if (busy || !plot.clientWidth) return; // WebGL draws nothing on a hidden element
      busy = true;
      try {
        while (shown !== model.get("figure")) {
          shown = model.get("figure");
          const { data, layout } = JSON.parse(shown);
          await Plotly.react(plot, data, { ...layout, width: plot.clientWidth });
        }
      } finally {
        busy = false;
      }
    }

    const watcher = new ResizeObserver(() => {
      if (plot.layout?.width !== plot.clientWidth) shown = null;
      requestAnimationFrame(catchUp);
    });
    watcher.observe(plot);
    model.on("change:figure", catchUp);
    return () => {
      watcher.disconnect();
      model.off("change:figure", catchUp);
      Plotly.purge(plot);
    };
  },
};
