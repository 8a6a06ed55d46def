// An explorer's controls and picture. It needs painter.js.

function element(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function addControl(row, { name, labels, start, slider }) {
  const label = element(row, "label");
  element(label, "span", { textContent: name.replaceAll("_", " ") });
  if (!slider) {
    const menu = element(label, "select", { name });
    labels.forEach((text, n) => menu.add(new Option(text, n, n === start, n === start)));
    return menu;
  }
  const range = { name, type: "range", min: 0, max: labels.length - 1, defaultValue: start };
  const input = element(label, "input", range);
  element(label, "output");
  return input;
}

// `frameAt(places)` gives the frame for the controls' places among their options, or its promise.
// One frame is asked for at a time, and then the newest, so old ones never queue up.
// The form sends the event "painted" after each, and keeps it as `form.frame`.
function mountExplorer(parent, { controls, call, slow }, frameAt) {
  const form = element(parent, "form", { className: "explorer" });
  const row = element(form, "div", { className: "inputs" });
  const inputs = controls.map((control) => addControl(row, control));
  element(row, "button", { type: "reset", textContent: "Reset" });
  element(row, "span", { className: "working", role: "status", textContent: "working…" });
  const canvas = element(form, "canvas", { role: "img" });
  const image = element(form, "img", { alt: "The explorer's picture", hidden: true });
  const [message, code] = [element(form, "p", { role: "alert" }), element(form, "code")];
  const places = () => inputs.map((input) => Number(input.value));
  let shown = null;

  function repaint() {
    const { panels, png, sentence } = form.frame ?? {};
    [canvas.hidden, image.hidden, message.hidden] = [!panels, !png, !sentence];
    if (png) image.src = `data:image/png;base64,${png}`;
    message.textContent = sentence ?? "";
    if (!panels || !row.clientWidth) return;
    canvas.ariaLabel = panels.map(({ x, y }) => `${y.label} against ${x.label}`).join("; ");
    paint(canvas, form.frame, row.clientWidth);
  }

  async function catchUp() {
    if (form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    while (shown !== String(places())) {
      const asked = places();
      const sign = setTimeout(() => form.classList.add("waiting"), 150);
      [form.frame, shown] = [await frameAt(asked), String(asked)];
      clearTimeout(sign);
      form.classList.remove("waiting");
      const settings = controls.map(({ name, code }, n) => `${name}=${code[asked[n]]}`);
      code.textContent = `${call}(${settings.join(", ")})`;
      repaint();
      form.dispatchEvent(new CustomEvent("painted", { detail: asked }));
    }
    form.ariaBusy = "false";
  }

  function moved(event) {
    inputs.forEach((input, n) => {
      if (controls[n].slider) {
        input.nextSibling.value = input.ariaValueText = controls[n].labels[input.value];
      }
    });
    if (!slow || event?.type !== "input") catchUp();
  }

  form.addEventListener("input", moved);
  form.addEventListener("change", moved);
  form.addEventListener("reset", () => setTimeout(moved));
  form.addEventListener("keydown", (event) => event.stopPropagation());
  new ResizeObserver(() => requestAnimationFrame(repaint)).observe(row);
  moved();
  return form;
}
