// The pictures that the browser computes itself, for any setting of an explorer's sliders.
// Each formula starts from the frame that Python drew for the sliders' first values.

const bell = (x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

const lognormal = (x, mean, width) => bell(Math.log(x / mean) / width + width / 2) / (x * width);

// The normal distribution: by its series near the middle, and a continued fraction in the tails.
function normal(x) {
  if (Math.abs(x) < 3) {
    let sum = 0;
    for (let term = x, n = 3; Math.abs(term) > 1e-17; term *= (x * x) / n, n += 2) sum += term;
    return 0.5 + bell(x) * sum;
  }
  let fraction = Math.abs(x);
  for (let n = 60; n > 0; n--) fraction = Math.abs(x) + n / fraction;
  return x < 0 ? bell(x) / fraction : 1 - bell(x) / fraction;
}

// Black's price and its derivatives without interest; `sign` is 1 for a call and -1 for a put.
function black(sign, forward, strike, vol, years) {
  const width = vol * Math.sqrt(years);
  const d1 = Math.log(forward / strike) / width + width / 2;
  const [d2, vega] = [d1 - width, forward * bell(d1) * Math.sqrt(years)];
  return {
    price: sign * (forward * normal(sign * d1) - strike * normal(sign * d2)),
    delta: sign * normal(sign * d1),
    gamma: bell(d1) / (forward * width),
    vega,
    theta: (-vega * vol) / (2 * years),
    vanna: (-bell(d1) * d2) / vol,
    volga: (vega * d1 * d2) / vol,
  };
}

function impliedVol(price, sign, forward, strike, years) {
  let [low, high] = [0.001, 3];
  while (high - low > 1e-7) {
    const vol = (low + high) / 2;
    if (black(sign, forward, strike, vol, years).price < price) low = vol;
    else high = vol;
  }
  return low;
}

const valueAt = ({ limits: [low, high] }, units) => low + (units / UNITS) * (high - low);
const unitsOf = ({ limits: [low, high] }, value) => ((value - low) / (high - low)) * UNITS;

// Give the curves with these names new heights, each a function of x.
function redraw(frame, heights) {
  for (const panel of frame.panels) {
    for (const layer of panel.layers.filter(({ name }) => name in heights)) {
      // An area's outline starts on its base, follows the curve, and comes back along the base.
      const [first, last] = layer.fill ? [1, layer.x.length / 2 - 2] : [0, layer.x.length];
      const height = (x) => unitsOf(panel.y, heights[layer.name](valueAt(panel.x, x)));
      layer.y = layer.y.map((y, n) => (n < first || n > last ? y : height(layer.x[n])));
    }
  }
}

// `ends` has a frame for each slider's far end, and the `share` of the way there.
const linearIn = (scale, back) => (frame, _, ends) => {
  frame.panels.forEach((panel, p) => {
    panel.layers.forEach((layer, l) => {
      layer.y = layer.y.map((y, n) => {
        const start = scale(valueAt(panel.y, y));
        let change = 0;
        for (const { panels, share } of ends) {
          const far = panels[p].layers[l].y[n];
          if (far !== y) change += share * (scale(valueAt(panel.y, far)) - start);
        }
        return change ? unitsOf(panel.y, back(start + change)) : y;
      });
    });
  });
};

const FORMULAS = {
  sum: linearIn(Number, Number),
  log_sum: linearIn(Math.log, Math.exp),
  greeks(frame, { days, greek, vol, kind }) {
    const at = (spot) => black(kind === "call" ? 1 : -1, spot, 100, vol, days / 365);
    redraw(frame, { price: (spot) => at(spot).price, greek: (spot) => at(spot)[greek] });
  },
  smile(frame, { chance_of_a_storm: chance, storm_volatility, fall_in_a_storm }) {
    const [years, stormy] = [0.25, 100 * (1 - fall_in_a_storm)];
    const calm = (100 - chance * stormy) / (1 - chance);
    const mixed = (of) => (1 - chance) * of(calm, 0.15) + chance * of(stormy, storm_volatility);
    redraw(frame, {
      density: (end) => 100 * mixed((mean, vol) => lognormal(end, mean, vol * Math.sqrt(years))),
      smile(strike) {
        const sign = strike < 100 ? -1 : 1;
        const price = mixed((mean, vol) => black(sign, mean, strike, vol, years).price);
        return 100 * impliedVol(price, sign, 100, strike, years);
      },
    });
  },
};

function computed({ layout: { controls }, formula, frames }, places) {
  const start = controls.map((control, n) => (control.slider ? control.start : places[n]));
  const [frame, settings, ends] = [structuredClone(frames[start]), {}, []];
  controls.forEach(({ name, slider, labels, code }, n) => {
    settings[name] = slider ? Number(code[places[n]]) : labels[places[n]];
    const far = [0, code.length - 1].find((end) => end !== start[n] && frames[start.with(n, end)]);
    if (!slider || far === undefined) return;
    const share = (code[places[n]] - code[start[n]]) / (code[far] - code[start[n]]);
    ends.push({ ...frames[start.with(n, far)], share });
  });
  FORMULAS[formula](frame, settings, ends);
  return frame;
}
