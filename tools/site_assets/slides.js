// Makes the text of a slide smaller until it fits.

function fitSlide() {
  const [slide, { width, height }] = [Reveal.getCurrentSlide(), Reveal.getConfig()];
  const widths = () => [...slide.querySelectorAll("mjx-container > svg")].map((x) => x.scrollWidth);
  const fits = () => slide.scrollHeight <= height && Math.max(0, ...widths()) <= width;
  for (let size = 100; size >= 60; size -= 5) {
    slide.style.fontSize = `${size}%`;
    if (fits()) break;
  }
}

addEventListener("load", async () => {
  await MathJax.startup.promise;
  Reveal.on("slidechanged", fitSlide);
  fitSlide();
});
