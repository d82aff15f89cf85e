// An influence line with loads that can be dragged along it.
const [LEFT, RIGHT, TOP, BOTTOM] = [20, 500, 62, 162];
const STEPS = 200;

function add(parent, tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  return parent.appendChild(element);
}

const shown = (value) => String(Number(value.toPrecision(4)) || 0).replace("-", "−");

export function makeMover(figure) {
  const { points, stations, unit, at, wheels = [], patch, plain } = JSON.parse(figure.dataset.mover);
  const [svg, slider, output] = ["svg", "input", "output"].map((tag) => figure.querySelector(tag));
  const [start, end] = [points[0][0], points.at(-1)[0]];
  const heights = [0, ...points.map(([, y]) => y)];
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const across = (x) => LEFT + ((RIGHT - LEFT) * (x - start)) / (end - start);
  const up = (y) => BOTTOM - ((BOTTOM - TOP) * (y - low)) / (high - low || 1);
  const pieces = points.slice(1).map((point, i) => [...points[i], ...point]).filter(([a, , b]) => b > a);
  const on = ([a, p, b, q], x) => p + ((q - p) * (x - a)) / (b - a);

  // At a jump, the load counts on the side where it does more.
  function ordinate(x) {
    const near = pieces.filter(([a, , b]) => a - 1e-9 <= x && x <= b + 1e-9).map((piece) => on(piece, x));
    return near.reduce((best, y) => (Math.abs(y) > Math.abs(best) ? y : best), 0);
  }

  function area(from, to) {
    return pieces.reduce((sum, piece) => {
      const [a, b] = [Math.max(from, piece[0]), Math.min(to, piece[2])];
      return b > a ? sum + ((b - a) * (on(piece, a) + on(piece, b))) / 2 : sum;
    }, 0);
  }

  const outline = [[start, 0], ...points, [end, 0]].map(([x, y]) => `${across(x)},${up(y)}`).join(" ");
  add(svg, "polygon", { points: outline, fill: "#dde8f5", stroke: "#1b4f8f", "stroke-width": 1.5 });
  for (const [name, x] of stations.filter(([, x]) => start <= x && x <= end)) {
    add(svg, "text", { x: across(x), y: 184, "text-anchor": "middle", "font-size": 14 }, name);
  }
  const loads = add(svg, "g", { fill: "#9c1c1c", stroke: "#9c1c1c", "text-anchor": "middle", "font-size": 13 });

  function arrow(x, tail) {
    add(loads, "path", { d: `M${across(x)} ${tail}V50l-4 -9h8l-4 9`, "stroke-width": 1.5 });
  }

  function place(position) {
    loads.replaceChildren();
    let value = 0;
    for (const [force, offset] of wheels) {
      const x = position + offset;
      value += force * ordinate(x);
      arrow(x, 18);
      add(loads, "text", { x: across(x), y: 13, stroke: "none" }, shown(force));
      if (x < start || x > end) continue;
      add(loads, "path", { d: `M${across(x)} 50V${up(ordinate(x))}`, "stroke-dasharray": "3 3" });
      add(loads, "circle", { cx: across(x), cy: up(ordinate(x)), r: 3.5 });
    }
    if (patch) {
      const [intensity, length] = patch;
      value = intensity * area(position, position + length);
      for (let i = 0; i <= 8; i++) arrow(position + (length * i) / 8, 30);
      add(loads, "path", { d: `M${across(position)} 30H${across(position + length)}` });
      add(loads, "text", { x: across(position + length / 2), y: 23, stroke: "none" }, `${shown(intensity)} kN/m`);
    }
    const what = patch ? "Left end" : wheels.length > 1 ? "First wheel" : plain ? "Unit load" : "Load";
    const total = Math.abs(value) < 1e-9 ? 0 : value;
    output.textContent = `${what} at ${shown(position - start)} m: ${shown(total)} ${unit}`;
    slider.setAttribute("aria-valuetext", output.textContent);
  }

  // The slider counts steps from the first position, so that the exact peak is one of its stops.
  const length = patch ? patch[1] : wheels.at(-1)[1];
  const step = (end - start) / STEPS;
  Object.assign(slider, { min: Math.ceil((start - length - at) / step), max: Math.floor((end - at) / step), value: 0 });
  const follow = () => place(at + slider.value * step);
  slider.addEventListener("input", follow);

  function drag(event) {
    if (!event.buttons) return;
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    slider.value = Math.round((start + ((x - LEFT) * (end - start)) / (RIGHT - LEFT) - length / 2 - at) / step);
    follow();
  }
  svg.addEventListener("pointerdown", (event) => {
    svg.setPointerCapture(event.pointerId);
    drag(event);
  });
  svg.addEventListener("pointermove", drag);
  follow();
}
