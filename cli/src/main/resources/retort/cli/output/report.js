// Shows the values nearest the pointer. A figure's data-values holds its numbers, and the data-frame of its picture
// holds, for x and then y: the pixel of the low end, that of the high end, the two ends, and 1 if logarithmic.
"use strict";

function scale([from, to, low, high, logarithmic]) {
  const warp = logarithmic ? Math.log10 : value => value;
  return {
    from,
    pixel: value => value === null ? NaN : from + (to - from) * (warp(value) - warp(low)) / (warp(high) - warp(low)),
    holds: pixel => pixel >= Math.min(from, to) - 4 && pixel <= Math.max(from, to) + 4,
  };
}

function format(value) {
  if (value === null) return "no value";
  const rounded = Number(value.toPrecision(5));
  return rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7) ? rounded.toExponential() : String(rounded);
}

function nearest(items, distance) {
  return items.reduce((best, item) => distance(item) < distance(best) ? item : best, items[0]);
}

// The nearest point, then what the other series have at the same x.
function readPlot(plot, x, y, pointer) {
  const points = plot.series
    .flatMap(series => series.x.map((value, i) => ({
      series, value, result: series.y[i], x: x.pixel(value), y: series.masses ? y.from : y.pixel(series.y[i]),
    })))
    .filter(point => x.holds(point.x) && y.holds(point.y));
  const hit = nearest(points, point => Math.hypot(point.x - pointer.x, point.series.masses ? 0 : (point.y - pointer.y) / 4));
  if (!hit) return null;
  const others = points.filter(point => point.value === hit.value && point.series !== hit.series).slice(0, 9);
  const line = point => `${point.series.label || plot.y}: ${format(point.result)}`;
  const heading = plot.categories[hit.value] ?? `${plot.x}: ${format(hit.value)}`;
  return {x: hit.x, y: hit.y, lines: [heading, ...[hit, ...others].map(line)], bold: 1};
}

function readMap(map, x, y, pointer) {
  const i = nearest([...map.xs.keys()], k => Math.abs(x.pixel(map.xs[k]) - pointer.x));
  const j = nearest([...map.ys.keys()], k => Math.abs(y.pixel(map.ys[k]) - pointer.y));
  const lines = [`${map.x}: ${format(map.xs[i])}`, `${map.y}: ${format(map.ys[j])}`, `${map.z}: ${format(map.rows[j][i])}`];
  return {x: x.pixel(map.xs[i]), y: y.pixel(map.ys[j]), lines, bold: 2};
}

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

for (const figure of document.querySelectorAll("figure[data-values]")) {
  const tip = element("div", {className: "tip", hidden: true});
  const dot = element("div", {className: "dot", hidden: true});
  figure.append(tip, dot);
  let values;

  const show = event => {
    values ??= JSON.parse(figure.dataset.values);
    const picture = event.currentTarget;
    const frame = picture.dataset.frame.split(" ").map(Number);
    const [x, y] = [scale(frame.slice(0, 5)), scale(frame.slice(5))];
    const box = picture.getBoundingClientRect();
    const zoom = box.width / picture.viewBox.baseVal.width;
    const pointer = {x: (event.clientX - box.left) / zoom, y: (event.clientY - box.top) / zoom};
    const reading = x.holds(pointer.x) && y.holds(pointer.y) && (values.series ? readPlot : readMap)(values, x, y, pointer);
    tip.hidden = dot.hidden = !reading;
    if (!reading) return;
    // Labels are users' text, so they go in as text and never as markup.
    tip.replaceChildren(...reading.lines.map((textContent, i) =>
      element("div", {textContent, style: i === reading.bold ? "font-weight: bold" : ""})));
    const [left, top] = [reading.x * zoom, reading.y * zoom];
    dot.style.cssText = `left: ${left}px; top: ${top}px`;
    const beside = left + 14 + tip.offsetWidth < box.width ? left + 14 : left - 14 - tip.offsetWidth;
    tip.style.cssText = `left: ${Math.max(0, beside)}px; top: ${Math.max(0, top - 10 - tip.offsetHeight)}px`;
  };

  for (const picture of figure.querySelectorAll("svg[data-frame]")) {
    picture.addEventListener("pointermove", show);
    picture.addEventListener("pointerdown", show);
    // A finger leaves as soon as it is lifted, which is when its reading can first be seen.
    picture.addEventListener("pointerleave", event => {
      if (event.pointerType !== "touch") tip.hidden = dot.hidden = true;
    });
  }
}
