// Plays the scenes that render/picture/scene_json.cpp writes. Users' names go only into textContent.
"use strict";

const data = JSON.parse(document.getElementById("scenes").textContent);
const slider = document.getElementById("frame");
const button = document.getElementById("play");
const last = Math.max(...data.scenes.map(scene => scene.frames.length)) - 1;

const plus = (a, b, k = 1) => a.map((x, i) => x + k * b[i]);
const times = (k, a) => a.map(x => k * x);
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
const cross = (a, b) =>
  [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = a => times(1 / Math.hypot(...a), a);
const rounded = x => String(Number(x.toPrecision(3)));

// A link's move holds the images of x and y, and its shift.
function placed(frame, [link, x, y, z]) {
  const move = frame.links[link];
  const ex = move.slice(0, 3), ey = move.slice(3, 6);
  return plus(plus(plus(move.slice(6), ex, x), ey, y), cross(ex, ey), z);
}

const arrowTip = frame => plus(frame.centre, frame.force, data.arrow);

// Whatever must stay in view, over the whole motion.
const cloud = data.scenes.flatMap(({shapes, frames}) => {
  const spots = shapes.flatMap(({spots}) => spots.filter((_, k) => spots.length < 36 || k % 3 === 0));
  const stride = Math.ceil(frames.length / 60);
  return frames.flatMap((frame, k) => [
    ...(k % stride === 0 ? spots.map(spot => placed(frame, spot)) : []),
    ...(frame.centre ? [frame.force ? arrowTip(frame) : frame.centre] : [])]);
});

// ---- The camera, which all the scenes share

const view = {azimuth: 0.5, elevation: 0.4};
let camera;

function aim() {
  let right = [1, 0, 0], top = [0, 1, 0];
  if (!data.planar) {
    const seed = Math.abs(data.up[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0];
    const east = unit(plus(seed, data.up, -dot(seed, data.up)));
    right = plus(times(Math.cos(view.azimuth), east), cross(data.up, east), Math.sin(view.azimuth));
    top = plus(times(Math.cos(view.elevation), data.up), cross(data.up, right), Math.sin(view.elevation));
  }
  const [across, upright] = [right, top].map(axis => cloud.reduce(([low, high], point) =>
    [Math.min(low, dot(axis, point)), Math.max(high, dot(axis, point))], [Infinity, -Infinity]));
  const {width, height} = stages[0].svg.getBoundingClientRect();
  const need = Math.max((across[1] - across[0]) / Math.max(width - 64, 1),
                        (upright[1] - upright[0]) / Math.max(height - 64, 1));
  const scale = need > 0 ? 1 / need : 1;
  const towards = cross(right, top);
  camera = {width, height, scale, right, top, project: point => [
    width / 2 + scale * (dot(right, point) - (across[0] + across[1]) / 2),
    height / 2 - 4 - scale * (dot(top, point) - (upright[0] + upright[1]) / 2),
    dot(towards, point)]};
}

// ---- Outlines, in pixels

const line = points => "M" + points.map(p => p[0].toFixed(1) + " " + p[1].toFixed(1)).join("L");

function hull(points) {
  if (points.length < 3) return points;
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const half = list => list.reduce((chain, point) => {
    while (chain.length > 1 && turn(chain.at(-2), chain.at(-1), point) <= 0) chain.pop();
    return [...chain, point];
  }, []).slice(0, -1);
  return [...half(sorted), ...half(sorted.reverse())];
}

function coil([from, to]) {
  const along = plus(to, from, -1), length = Math.hypot(along[0], along[1]) || 1;
  const side = [-along[1] / length, along[0] / length, 0];
  const turns = Array.from({length: 13}, (_, k) =>
    plus(plus(from, along, 0.2 + k / 20), side, k % 12 === 0 ? 0 : k % 2 ? 5 : -5));
  return line([from, ...turns, to]);
}

function arrow(from, to) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 1) return "";
  const back = times(Math.min(9, length) / length, plus(from, to, -1));
  const side = [-0.4 * back[1], 0.4 * back[0], 0];
  return line([from, to]) + line([to, plus(plus(to, back), side), plus(plus(to, back), side, -1)]) + "Z";
}

// ---- Drawing

function add(parent, tag, kind, attributes = {}, text = "") {
  const node = document.createElementNS(stages[0].svg.namespaceURI, tag);
  for (const [name, value] of Object.entries({class: kind, ...attributes})) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

// A label takes the first place round its point that is clear of the other labels and points.
// Joints go unnamed where their names would bury the drawing.
function addLabels(svg, labels) {
  const taken = labels.map(({at: [x, y]}) => [x - 3, y + 4, 6]);
  const letters = labels.reduce((sum, {text, kind}) => sum + (kind === "label" ? text.length : 0), 0);
  for (const {at: [x, y], text, kind} of labels) {
    if (kind === "label" && 7 * letters > camera.width) continue;
    const width = 7 * text.length;
    const places = [...(kind === "label" ? [] : [[x - width / 2, y + 18], [x - width / 2, y - 9]]),
                    [x + 8, y - 8], [x + 8, y + 20], [x - 8 - width, y - 8], [x - 8 - width, y + 20]];
    const place = places.find(([u, v]) => u > 0 && u + width < camera.width &&
      taken.every(([p, q, w]) => Math.abs(q - v) > (w > 6 ? 13 : 9) || u > p + w || p > u + width));
    if (!place) continue;
    taken.push([...place, width]);
    add(svg, "text", kind, {x: place[0], y: place[1]}, text);
  }
}

function addRulers(svg) {
  const {width, height, scale} = camera;
  const power = 10 ** Math.floor(Math.log10(80 / scale));
  const bar = power * ([5, 2].find(k => k * power * scale <= 80) ?? 1);
  add(svg, "path", "ruler", {d: `M${width - 14} ${height - 16}v4h${-bar * scale}v-4`});
  add(svg, "text", "tick end", {x: width - 20 - bar * scale, y: height - 10}, rounded(bar) + " m");
  const origin = [30, height - 28];
  [..."xyz"].slice(0, data.planar ? 2 : 3).forEach((name, k) => {
    const way = [camera.right[k], -camera.top[k]], [x, y] = plus(origin, way, 23);
    add(svg, "path", "ruler", {d: line([origin, plus(origin, way, 15)])});
    add(svg, "text", "tick middle", {x, y: y + 4}, name);
  });
}

function drawScene({svg, readout, scene}, frame) {
  svg.replaceChildren();
  addRulers(svg);
  const shapes = scene.shapes.map(shape => {
    const points = shape.spots.map(spot => camera.project(placed(frame, spot)));
    const depth = points.reduce((sum, point) => sum + point[2], 0) / points.length;
    return {...shape, points, depth, layer: shape.label ? 1 : ["base", "rail"].includes(shape.kind) ? -1 : 0};
  }).sort((a, b) => a.layer - b.layer || a.depth - b.depth);
  const labels = [];
  for (const {kind, label, points} of shapes) {
    if (label) {
      const mark = add(svg, "circle", kind, {cx: points[0][0], cy: points[0][1], r: kind === "joint" ? 4 : 3});
      add(mark, "title", "", {}, label);
      if (kind === "joint") labels.push({at: points[0], text: label, kind: "label"});
      else labels.push({at: points[0], text: label, kind: "label weight"});
    } else {
      add(svg, "path", kind, {d: kind === "spring" ? coil(points)
        : kind === "base" ? line(points) + "l9 16h-18Z" : line(hull(points)) + "Z"});
    }
  }
  addLabels(svg, labels.sort((a, b) => b.kind.length - a.kind.length));
  if (!frame.centre) return;
  const centre = camera.project(frame.centre);
  add(svg, "path", "trail", {d: line(scene.frames.map(each => camera.project(each.centre)))});
  if (frame.force) {
    add(svg, "path", "force", {d: arrow(centre, camera.project(arrowTip(frame)))});
    readout.textContent = `shaking force ${rounded(Math.hypot(...frame.force))} N`;
  }
  add(svg, "circle", "centre", {cx: centre[0], cy: centre[1], r: 4});
}

function draw() {
  const share = last > 0 ? slider.value / last : 0;
  const frames = data.scenes.map(({frames}) => frames[Math.round(share * (frames.length - 1))]);
  stages.forEach((stage, k) => drawScene(stage, frames[k]));
  document.getElementById("caption").textContent = frames[0].caption;
  for (const cursor of document.querySelectorAll(".cursor")) {
    cursor.classList.add("shown");
    cursor.setAttribute("transform", `translate(${share * cursor.dataset.span})`);
  }
}

function addKey() {
  const has = kind => data.scenes.some(({shapes}) => shapes.some(shape => shape.kind === kind));
  const frames = data.scenes.map(({frames}) => frames[0]);
  const entries = [
    [frames.some(frame => frame.centre), "trail", "M2 10Q12 -2 22 10", "centre of mass and its path"],
    [data.arrow > 0, "force", arrow([2, 7, 0], [22, 7, 0]), "shaking force on the ground"],
    [has("disc"), "disc", "M6 7a6 6 0 1 0 12 0a6 6 0 1 0 -12 0",
     "counterweights as discs, to scale; the loads are those of point masses"],
    [has("mass") && !has("disc"), "arm", "M2 7H22", "where the links' mass lies"],
    [has("spring"), "spring", "M2 7l3 -4l4 8l4 -8l4 8l4 -4", "spring"],
    [!data.planar, "", "", "Drag the picture, or use the arrow keys, to turn it."]];
  for (const [wanted, kind, d, text] of entries) {
    if (!wanted) continue;
    const entry = document.getElementById("key").appendChild(document.createElement("span"));
    if (d) add(add(entry, "svg", "figure"), "path", kind, {d});
    entry.append(text);
  }
}

// ---- Controls

let request = 0;

function pause() {
  cancelAnimationFrame(request);
  request = 0;
  button.textContent = "Play";
}

// The whole motion takes a few seconds, whatever its true speed.
function play() {
  const seconds = last > 360 ? 12 : 6, first = Number(slider.value);
  let start;
  const step = now => {
    start ??= now;
    slider.value = Math.floor(first + (now - start) / 1000 / seconds * (last + 1)) % (last + 1);
    draw();
    request = requestAnimationFrame(step);
  };
  request = requestAnimationFrame(step);
  button.textContent = "Pause";
}

function turn(across, down) {
  view.azimuth -= across / 100;
  view.elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.elevation + down / 100));
  aim();
  draw();
}

function letTurn(svg) {
  let held = null;
  svg.classList.add("turns");
  svg.tabIndex = 0;
  svg.addEventListener("pointerdown", event => { held = event; });
  addEventListener("pointermove", event => {
    if (!held) return;
    turn(event.clientX - held.clientX, event.clientY - held.clientY);
    held = event;
  });
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => { held = null; });
  svg.addEventListener("keydown", event => {
    const step = {ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10]}[event.key];
    if (!step) return;
    event.preventDefault();
    turn(...step);
  });
}

// The page opens where the linkage is spread widest, since a folded one is hard to read.
function clearestFrame() {
  const {shapes, frames} = data.scenes[0];
  const spots = shapes.filter(shape => shape.kind === "link").flatMap(shape => shape.spots);
  const areas = frames.map(frame => {
    const corners = hull(spots.map(spot => camera.project(placed(frame, spot))));
    return Math.round(corners.reduce((sum, a, k) => sum + cross(corners.at(k - 1), a)[2], 0));
  });
  return areas.indexOf(Math.max(...areas));
}

const stages = [...document.querySelectorAll(".scenes figure")].map((figure, k) => (
  {svg: figure.querySelector("svg"), readout: figure.querySelector("output"), scene: data.scenes[k]}));

slider.max = last;
slider.disabled = button.disabled = last === 0;
slider.addEventListener("input", () => { pause(); draw(); });
button.addEventListener("click", () => request ? pause() : play());
if (!data.planar) stages.forEach(({svg}) => letTurn(svg));
document.body.dataset.drawn = "";
new ResizeObserver(() => turn(0, 0)).observe(stages[0].svg);
addKey();
aim();
slider.value = clearestFrame();
draw();
document.body.dataset.drawn = stages.length;
