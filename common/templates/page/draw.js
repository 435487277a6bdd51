// Draws graphs as SVG. Text only ever enters the document as text nodes.

const LINE = 19;
const ARROW = 9;
// Beyond this a drawing is slow to make and impossible to read.
const MOST_EDGES = 1500;
// Below this scale text is hard to read, so the figure scrolls instead.
const SMALLEST_SCALE = 0.65;

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat(2)) node.append(child);
  return node;
}
const element = (name, attributes = {}, ...children) =>
  fill(document.createElement(name), attributes, children);
const svgElement = (name, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `15px ${getComputedStyle(document.body).getPropertyValue("--mono")}`;
const textWidth = lines => lines.reduce((most, line) => Math.max(most, ruler.measureText(line).width), 0);

// Centred lines, the first of them around `y`.
const centredText = (lines, x, y, kind = "") =>
  lines.map((line, i) => svgElement("text", { x, y: y + 5 + i * LINE, class: `middle ${kind}` }, line));

function measureNode(node, loop) {
  const isBox = node.shape === "box", text = textWidth([node.title, ...node.lines]);
  const radius = Math.max(19, textWidth([node.title]) / 2 + 10);
  const half = isBox ? (node.lines.length + 1) * LINE / 2 + 6 : radius;
  const reach = isBox ? Math.max(text / 2 + 10, 24) : radius;
  return {
    node, loop, isBox, half, reach,
    width: Math.max(2 * reach, text, textWidth(loop)) + ARROW,
    above: half + 9 + (loop.length ? 22 + loop.length * LINE : 0),
    below: half + 9 + (isBox ? 0 : node.lines.length * LINE),
  };
}

function drawNode({ node, isBox, x, y, half, reach }, index) {
  const parts = [];
  if (isBox) {
    const left = x - reach, top = y - half, kernel = node.kernel ?? node.lines.length;
    const lineTop = i => top + 7 + (i + 1) * LINE;
    parts.push(svgElement("rect", { class: "outline", x: left, y: top, width: 2 * reach, height: 2 * half, rx: 6 }));
    if (kernel < node.lines.length) {
      const height = (node.lines.length - kernel) * LINE + 2;
      parts.push(svgElement("rect", { class: "closure", x: left + 3, y: lineTop(kernel), width: 2 * reach - 6, height, rx: 4 }));
    }
    parts.push(centredText([node.title], x, top + 6 + LINE / 2, "title"), node.lines.map((line, i) =>
      svgElement("text", { x: left + 10, y: lineTop(i) + 14, class: node.markedLines?.[i] ? "marked" : "" }, line)));
  } else {
    const radii = node.shape === "doublecircle" ? [reach, reach - 4] : [reach];
    parts.push(radii.map(r => svgElement("circle", { class: "outline", cx: x, cy: y, r })));
    parts.push(centredText([node.title], x, y, "title"), centredText(node.lines, x, y + half + 12));
  }
  return svgElement("g", { class: node.marked ? "node marked" : "node", "data-node": node.id ?? index }, parts);
}

const arrowHead = (x, y, angle) => svgElement("polygon", {
  points: `0,0 ${-ARROW},-4 ${-ARROW},4`, transform: `translate(${x} ${y}) rotate(${angle})`,
});

// Where the edge to the slot `other` meets a node. Edges share a side in the order of their ends.
function port(box, other) {
  const side = other.layer > box.layer ? 1 : -1;
  const others = [...(side > 0 ? box.right : box.left)].sort((a, b) => a.y - b.y);
  const pitch = Math.min(box.isBox ? 24 : 14, 1.6 * box.half / others.length);
  const rise = (others.indexOf(other) - (others.length - 1) / 2) * pitch;
  const reach = box.isBox ? box.reach : Math.sqrt(box.reach ** 2 - rise ** 2);
  return { x: box.x + side * reach, y: box.y + rise, side };
}

function drawLink({ slots, labelSlot, lines }) {
  const from = port(slots[0], slots[1]), to = port(slots.at(-1), slots.at(-2));
  const turns = slots[0].layer === slots.at(-1).layer;
  let x = slots[0].x + from.side * slots[0].span / 2, y = from.y;
  let path = `M${from.x} ${y}H${x}`;
  const curveTo = (toX, toY) => {
    path += `C${(x + toX) / 2} ${y} ${(x + toX) / 2} ${toY} ${toX} ${toY}`;
    [x, y] = [toX, toY];
  };
  const entry = slots.at(-1).x + to.side * (slots.at(-1).span + ARROW) / 2;
  if (turns) {
    path += `Q${labelSlot.x} ${y} ${labelSlot.x} ${labelSlot.y}Q${labelSlot.x} ${to.y} ${entry} ${to.y}`;
  } else {
    for (const slot of slots.slice(1, -1)) {
      // A narrow layer leaves its width to the curves on both sides.
      const half = slot === labelSlot || slot.span < 50 ? Math.max(slot.span / 2 - 25, 0) : slot.span / 2;
      curveTo(slot.x - from.side * half, slot.y);
      path += `H${x = slot.x + from.side * half}`;
    }
    curveTo(entry, to.y);
  }
  return [
    svgElement("path", { d: `${path}H${to.x + to.side * 2}` }),
    arrowHead(to.x, to.y, to.side > 0 ? 180 : 0),
    centredText(lines, labelSlot.x, labelSlot.y - (lines.length - 1) * LINE / 2),
  ];
}

function drawLoop({ x, y, half, isBox, loop }) {
  const top = y - half + (isBox ? 0 : 3);
  return [
    svgElement("path", { d: `M${x - 10} ${top}C${x - 24} ${top - 30} ${x + 24} ${top - 30} ${x + 11} ${top - 3}` }),
    arrowHead(x + 10, top, 112),
    centredText(loop, x, top - 14 - loop.length * LINE),
  ];
}

// Fills `figure`. A graph is {name, nodes, edges, start}, as `yy_common::graph::Graph` writes it.
// A node may also have an `id`, a `rank`, the number of its `kernel` lines, and `markedLines`.
function drawGraph(figure, { name, nodes, edges, start }) {
  if (!nodes.length || edges.length > MOST_EDGES) {
    figure.replaceChildren(element("p", {}, `Not drawn: ${nodes.length} states and ${edges.length} edges.`));
    return;
  }
  const labels = nodes.map(() => new Map());
  for (const { from, to, label } of edges) labels[from].set(to, [...labels[from].get(to) ?? [], label]);
  const successors = labels.map(targets => [...targets.keys()]);
  const boxes = nodes.map((node, i) => measureNode(node, labels[i].get(i) ?? []));
  const ranks = (boxes[0].isBox ? ranksByBreadth : ranksByDepth)(successors, [start ?? 0, ...nodes.keys()]);
  boxes.forEach((box, i) => { box.rank = box.node.rank ?? ranks[i]; });
  const links = labels.flatMap((targets, from) => [...targets].filter(([to]) => to !== from).map(([to, lines]) =>
    ({ from: boxes[from], to: boxes[to], lines, width: textWidth(lines), height: lines.length * LINE })));
  const bounds = layOut(boxes, links);

  const idOf = box => box.node.id ?? boxes.indexOf(box);
  const edge = (from, to, parts) => svgElement("g", { class: "edge", "data-from": idOf(from), "data-to": idOf(to) }, parts);
  const parts = [
    links.map(link => edge(link.from, link.to, drawLink(link))),
    boxes.filter(box => box.loop.length).map(box => edge(box, box, drawLoop(box))),
    boxes.map(drawNode),
  ];
  if (boxes[start]) {
    const { x, y, reach } = boxes[start];
    parts.push(svgElement("g", { class: "edge" }, svgElement("path", { d: `M${x - reach - 26} ${y}h24` }), arrowHead(x - reach, y, 0)));
  }
  const width = bounds.width + 34, height = bounds.height + 12;
  const svg = svgElement("svg", { viewBox: `-30 ${bounds.top - 6} ${width} ${height}`, role: "img", "aria-label": name }, parts);
  Object.assign(svg.style, { width: "100%", maxWidth: `${width * 1.15}px`, minWidth: `${width * SMALLEST_SCALE}px` });
  figure.replaceChildren(svg);
}

for (const figure of document.querySelectorAll("[data-graph]")) {
  drawGraph(figure, JSON.parse(figure.dataset.graph));
}
