// Each form.explorer holds its frames as JSON; the slider picks one.
document.addEventListener("DOMContentLoaded", () => {
  for (const form of document.querySelectorAll("form.explorer")) {
    const frames = JSON.parse(form.querySelector("script").textContent);
    const [slider, output, image, alert, code] = ["input", "output", "img", "p", "code"].map(
      (tag) => form.querySelector(tag),
    );
    const show = () => {
      const frame = frames[slider.value];
      output.textContent = frame.value;
      slider.setAttribute("aria-valuetext", frame.value);
      code.textContent = frame.code;
      alert.textContent = frame.sentence ?? "";
      alert.hidden = !frame.sentence;
      image.hidden = !frame.image;
      if (frame.image) image.src = frame.image;
    };
    slider.addEventListener("input", show);
    form.addEventListener("reset", () => setTimeout(show));
    show();
  }
});
