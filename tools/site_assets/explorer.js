// Mounts each explorer that tools/static_explorer.py has packed into the page.

async function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const content = await new Response(stream).json();
  for (const { panels = [] } of Object.values(content.frames)) {
    for (const layer of panels.flatMap(({ layers }) => layers)) {
      [layer.x, layer.y] = [content.lists[layer.x], content.lists[layer.y]];
    }
  }
  return content;
}

document.querySelectorAll("[data-explorer]").forEach(async (place) => {
  const content = await unpack(place.dataset.explorer);
  const { layout, formula, frames } = content;
  mountExplorer(place, layout, (places) => (formula ? computed(content, places) : frames[places]));
});
