// Paints a scene of ivlit.core.scenes on a canvas. On a narrow screen the panels are stacked.

const UNITS = 10000;
const PIXELS_PER_POINT = 100 / 72;
const DASHES = { "--": [3.7, 1.6], ":": [1, 1.65], "-.": [6.4, 1.6, 1, 1.6] };
const CORNERS = {
  s: [[-1, -1], [1, -1], [1, 1], [-1, 1]],
  D: [[0, -1.4], [1.4, 0], [0, 1.4], [-1.4, 0]],
  "^": [[0, -1], [1, 1], [-1, 1]],
  v: [[0, 1], [1, -1], [-1, -1]],
};
const STROKES = { x: [[1, 1], [1, -1]], "+": [[1, 0], [0, 1]], "|": [[0, 1]], _: [[1, 0]] };

const nth = (value, n) => (Array.isArray(value) ? value[n % value.length] : value);

function write(pen, text, x, y, { size = 13, align = "center", base = "middle", ...more } = {}) {
  const lines = text.split("\n");
  const above = { top: 0, middle: 0.5 }[base] ?? 1;
  pen.save();
  pen.translate(x, y);
  pen.rotate((-(more.turn ?? 0) * Math.PI) / 180);
  Object.assign(pen, { font: `${size}px sans-serif`, textAlign: align, textBaseline: base });
  pen.fillStyle = more.colour ?? "#222";
  lines.forEach((line, n) => {
    pen.fillText(line, 0, 1.2 * size * (n - above * (lines.length - 1)), more.room);
  });
  pen.restore();
}

function paintMarker(pen, layer, n, x, y) {
  const radius = (nth(layer.size, n) * PIXELS_PER_POINT) / 2;
  pen.beginPath();
  if (layer.marker in STROKES) {
    for (const [across, down] of STROKES[layer.marker]) {
      pen.moveTo(x - radius * across, y - radius * down);
      pen.lineTo(x + radius * across, y + radius * down);
    }
  } else if (layer.marker in CORNERS) {
    for (const [across, down] of CORNERS[layer.marker]) {
      pen.lineTo(x + radius * across, y + radius * down);
    }
    pen.closePath();
  } else {
    pen.arc(x, y, layer.marker === "." ? radius / 2 + 0.6 : radius, 0, 2 * Math.PI);
  }
  pen.fillStyle = pen.strokeStyle = nth(layer.colour, n);
  if (layer.hollow) pen.stroke();
  else pen.fill();
}

function paintCells(pen, cells, xs, ys) {
  const bytes = Uint8Array.from(atob(cells), (letter) => letter.charCodeAt(0));
  const [columns, rows] = [xs, ys].map((edges) => edges.map(Math.round));
  for (let row = 1, at = 0; row < rows.length; row++) {
    for (let column = 1; column < columns.length; column++, at += 4) {
      pen.fillStyle = `rgba(${bytes.slice(at, at + 3).join()},${bytes[at + 3] / 255})`;
      const [x, y] = [columns[column - 1], rows[row - 1]];
      pen.fillRect(x, y, columns[column] - x, rows[row] - y);
    }
  }
}

// `xs` and `ys` are the layer's points in pixels, with NaN where the pen lifts.
function paintLayer(pen, layer, xs, ys) {
  if (layer.cells) return paintCells(pen, layer.cells, xs, ys);
  if (layer.text !== undefined) {
    const [align, level] = layer.align;
    const base = { top: "top", bottom: "bottom", baseline: "alphabetic" }[level] ?? "middle";
    const size = layer.size * PIXELS_PER_POINT;
    // matplotlib aligns the box of a turned text, and a canvas aligns it before turning.
    const upright = { align: { top: "right", middle: "center" }[base] ?? "left" };
    upright.base = { left: "top", right: "bottom" }[align] ?? "middle";
    const place = layer.turn === 90 ? upright : { align, base };
    return write(pen, layer.text, xs[0], ys[0], { ...layer, size, ...place });
  }
  const known = xs.map((x, n) => Number.isFinite(x + ys[n]));
  pen.beginPath();
  xs.forEach((x, n) => known[n] && pen[known[n - 1] ? "lineTo" : "moveTo"](x, ys[n]));
  if (layer.fill) {
    pen.fillStyle = layer.fill;
    pen.fill();
  }
  if (layer.stroke) {
    const lineWidth = layer.width * PIXELS_PER_POINT;
    Object.assign(pen, { strokeStyle: layer.stroke, lineWidth, lineJoin: "round" });
    pen.setLineDash((DASHES[layer.dash] ?? []).map((length) => length * lineWidth));
    pen.stroke();
    pen.setLineDash([]);
  }
  pen.lineWidth = 1.3;
  if (layer.marker) xs.forEach((x, n) => known[n] && paintMarker(pen, layer, n, x, ys[n]));
}

function emptiestCorner(layers) {
  const counts = { "upper right": 0, "upper left": 0, "lower left": 0, "lower right": 0 };
  for (const { x, y } of layers) {
    x.forEach((across, n) => {
      const corner = `${y[n] > UNITS / 2 ? "upper" : "lower"} ${across > UNITS / 2 ? "right" : "left"}`;
      counts[corner] += Math.abs(y[n] - UNITS / 2) > UNITS / 5;
    });
  }
  return Object.keys(counts).reduce((best, name) => (counts[name] < counts[best] ? name : best));
}

function paintLegend(pen, { legend, layers }, box) {
  const place = legend.place === "best" ? emptiestCorner(layers) : legend.place;
  pen.font = "12px sans-serif";
  const width = 38 + Math.max(...legend.entries.map(({ label }) => pen.measureText(label).width));
  const height = 16 * legend.entries.length + 4;
  const share = (first, last) => (place.includes(first) ? 0 : place.includes(last) ? 1 : 0.5);
  const left = box.left + 4 + share("left", "right") * (box.width - width - 8);
  const top = box.top + 4 + share("upper", "lower") * (box.height - height - 8);
  pen.fillStyle = "#ffffffd9";
  pen.fillRect(left, top, width, height);
  legend.entries.forEach((entry, n) => {
    const [a, b, y] = [left + 4, left + 28, top + 10 + 16 * n];
    if (entry.fill) paintLayer(pen, entry, [a, b, b, a, a], [y - 4, y - 4, y + 4, y + 4, y - 4]);
    else paintLayer(pen, { ...entry, marker: null }, [a, b], [y, y]);
    if (entry.marker) paintMarker(pen, entry, 0, left + 16, y);
    write(pen, entry.label, left + 34, y, { size: 12, align: "left" });
  });
}

function paintPanel(pen, panel, left, top, width, height) {
  pen.font = "12px sans-serif";
  const widest = Math.max(30, ...panel.y.ticks.map(([, name]) => pen.measureText(name).width));
  const box = { left: left + widest + 28, top: top + 28, width: width - widest - 44 };
  box.height = height - 74;
  const [right, bottom] = [box.left + box.width, box.top + box.height];
  const across = (x) => box.left + ((x ?? NaN) / UNITS) * box.width;
  const up = (y) => bottom - ((y ?? NaN) / UNITS) * box.height;
  const grid = { stroke: "#e8e8e8", width: 0.7 };
  let taken = -Infinity;
  for (const [place, name] of panel.x.ticks.toSorted(([a], [b]) => a - b)) {
    const [x, half] = [across(place), pen.measureText(name).width / 2];
    paintLayer(pen, grid, [x, x], [box.top, bottom]);
    if (x - half < taken) continue;
    write(pen, name, x, bottom + 6, { size: 12, base: "top" });
    taken = x + half + 4;
  }
  for (const [place, name] of panel.y.ticks) {
    paintLayer(pen, grid, [box.left, right], [up(place), up(place)]);
    write(pen, name, box.left - 6, up(place), { size: 12, align: "right" });
  }
  pen.save();
  pen.beginPath();
  pen.rect(box.left, box.top, box.width, box.height);
  pen.clip();
  for (const layer of panel.layers) paintLayer(pen, layer, layer.x.map(across), layer.y.map(up));
  pen.restore();
  const frame = { stroke: "#222", width: 0.8 };
  paintLayer(pen, frame, [box.left, box.left, right], [box.top, bottom, bottom]);
  write(pen, panel.title, box.left, top + 14, { size: 14, align: "left", room: box.width + 12 });
  write(pen, panel.x.label, box.left + box.width / 2, bottom + 33, { room: width - 40 });
  write(pen, panel.y.label, left + 11, box.top + box.height / 2, { turn: 90, room: height - 30 });
  if (panel.legend) paintLegend(pen, panel, box);
}

function paint(canvas, scene, room) {
  const width = Math.min(room, scene.size[0]);
  const columns = width < 280 * scene.columns ? 1 : scene.columns;
  const rowHeight = (scene.size[1] * scene.columns) / scene.panels.length;
  const height = width < 500 ? Math.min(rowHeight, 260) : rowHeight;
  const [total, sharpness] = [(height * scene.panels.length) / columns, devicePixelRatio];
  Object.assign(canvas, { width: width * sharpness, height: total * sharpness });
  canvas.style.width = `${width}px`;
  const pen = canvas.getContext("2d");
  pen.scale(sharpness, sharpness);
  scene.panels.forEach((panel, n) => {
    const [left, top] = [((n % columns) * width) / columns, Math.floor(n / columns) * height];
    paintPanel(pen, panel, left, top, width / columns, height);
  });
}
