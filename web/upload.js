// A button that sends files to the kernel in pieces, each after the last one has arrived.

const PIECE = 2 * 2 ** 20;

export default {
  render({ model, el }) {
    const button = document.createElement("button");
    Object.assign(button, { className: "jupyter-button widget-button", textContent: "Upload" });
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
    el.append(button, Object.assign(input, { hidden: true }));
    let arrived = () => {};
    model.on("msg:custom", (answer) => arrived(answer));
    const send = (message, buffers = []) => {
      model.send(message, undefined, buffers);
      return new Promise((resolve) => (arrived = resolve));
    };

    async function upload(files) {
      const sizes = files.map(({ name, size }) => ({ name, size }));
      if (!(await send({ begin: sizes })).accepted) return;
      for (const [place, file] of files.entries()) {
        for (let start = 0; start < file.size; start += PIECE) {
          button.textContent = `${Math.floor((100 * start) / file.size)}% of ${file.name}`;
          await send({ place }, [await file.slice(start, start + PIECE).arrayBuffer()]);
        }
      }
      await send({ end: true });
    }

    button.onclick = () => input.click();
    input.onchange = async () => {
      button.disabled = true;
      await upload([...input.files]).catch((error) => send({ failed: error.message }));
      Object.assign(button, { disabled: false, textContent: "Upload" });
      input.value = ""; // or the same file could not be chosen again
    };
  },
};
