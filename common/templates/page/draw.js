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

// A drawing that runs downwards is laid out from left to right, and then mirrored in the diagonal.
const oriented = (isDown, x, y) => isDown ? [y, x] : [x, y];
const mirrored = (isDown, ...parts) => svgElement("g", isDown ? { transform: "matrix(0 1 1 0 0 0)" } : {}, parts);
const textSize = (isDown, lines) => oriented(isDown, textWidth(lines), lines.length * LINE);

function drawLabel(isDown, lines, along, across) {
  const [x, y] = oriented(isDown, along, across);
  return centredText(lines, x, y - (lines.length - 1) * LINE / 2);
}

// `reach` is half its size along the layers, and `half` across them.
function measureNode(isDown, node, loop) {
  const isBox = node.shape === "box", text = textWidth([node.title, ...node.lines]);
  const radius = Math.max(19, textWidth([node.title]) / 2 + 10);
  const [reach, half] = isBox
    ? oriented(isDown, Math.max(text / 2 + 10, 24), (node.lines.length + 1) * LINE / 2 + 6)
    : [radius, radius];
  const [loopAlong, loopAcross] = textSize(isDown, loop);
  return {
    node, loop, loopAcross, isBox, half, reach,
    width: Math.max(2 * reach, isBox ? 0 : text, loopAlong) + ARROW,
    above: half + 9 + (loop.length ? 26 + loopAcross : 0),
    below: half + 9 + (isBox ? 0 : node.lines.length * LINE),
  };
}

function drawNode(isDown, box) {
  const { node, isBox, id } = box, parts = [];
  const [x, y] = oriented(isDown, box.x, box.y), [reach, half] = oriented(isDown, box.reach, box.half);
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
  return svgElement("g", { class: node.marked ? "node marked" : "node", "data-node": id }, parts);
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

function drawLink({ slots, labelSlot }) {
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
    // Between two layers of nodes nothing is in the way, so the edge takes no bend there.
    for (const slot of slots.slice(1, -1).filter(slot => slot === labelSlot || slot.layer % 2 === 0)) {
      const half = slot === labelSlot ? Math.max(slot.span / 2 - 25, 0) : slot.span / 2;
      curveTo(slot.x - from.side * half, slot.y);
      path += `H${x = slot.x + from.side * half}`;
    }
    curveTo(entry, to.y);
  }
  return [svgElement("path", { d: `${path}H${to.x + to.side * 2}` }), arrowHead(to.x, to.y, to.side > 0 ? 180 : 0)];
}

function drawLoop(isDown, { x, y, half, isBox, loop, loopAcross }) {
  const top = y - half + (isBox ? 0 : 3);
  const path = `M${x - 10} ${top}C${x - 24} ${top - 30} ${x + 24} ${top - 30} ${x + 11} ${top - 3}`;
  return [
    mirrored(isDown, svgElement("path", { d: path }), arrowHead(x + 10, top, 112)),
    drawLabel(isDown, loop, x, top - 26 - loopAcross / 2),
  ];
}

// `labels` has a map for each node, from a target to the labels of the edges that go there.
function arrange(isDown, nodes, ranks, labels) {
  const boxes = nodes.map((node, i) =>
    ({ ...measureNode(isDown, node, labels[i].get(i) ?? []), id: node.id ?? i, rank: node.rank ?? ranks[i] }));
  const links = labels.flatMap((targets, from) => [...targets].filter(([to]) => to !== from).map(([to, lines]) => {
    const [width, height] = textSize(isDown, lines);
    return { from: boxes[from], to: boxes[to], lines, width, height };
  }));
  const bounds = layOut(boxes, links, isDown ? 0.06 : 0.3);
  const corner = oriented(isDown, -30, bounds.top - 6), size = oriented(isDown, bounds.width + 34, bounds.height + 12);
  return { isDown, boxes, links, corner, size };
}

// Fills `figure`. A graph is {name, nodes, edges, start}, as `yy_common::graph::Graph` writes it.
// A node may also have an `id`, a `rank`, the number of its `kernel` lines, and `markedLines`.
function drawGraph(figure, { name, nodes, edges, start }) {
  if (!nodes.length || edges.length > MOST_EDGES) {
    figure.replaceChildren(element("p", {}, `Not drawn: ${nodes.length} states and ${edges.length} edges.`));
    return;
  }
  const labels = nodes.map(() => new Map()), areBoxes = nodes.every(node => node.shape === "box");
  for (const { from, to, label } of edges) labels[from].set(to, [...labels[from].get(to) ?? [], label]);
  const successors = labels.map(targets => [...targets.keys()]);
  const ranks = (areBoxes ? ranksByBreadth : ranksByDepth)(successors, [start ?? 0, ...nodes.keys()]);
  let drawing = arrange(false, nodes, ranks, labels);
  // A long chain of wide boxes fits a screen better from the top down.
  if (areBoxes && drawing.size[0] * SMALLEST_SCALE > figure.clientWidth) {
    const down = arrange(true, nodes, ranks, labels);
    if (down.size[0] < drawing.size[0]) drawing = down;
  }

  const { isDown, boxes, links, corner, size } = drawing;
  const edge = (from, to, parts) => svgElement("g", { class: "edge", "data-from": from.id, "data-to": to.id }, parts);
  const parts = [
    links.map(link => edge(link.from, link.to, mirrored(isDown, drawLink(link)))),
    links.map(({ from, to, lines, labelSlot }) => edge(from, to, drawLabel(isDown, lines, labelSlot.x, labelSlot.y))),
    boxes.filter(box => box.loop.length).map(box => edge(box, box, drawLoop(isDown, box))),
    boxes.map(box => drawNode(isDown, box)),
  ];
  if (boxes[start]) {
    const { x, y, reach } = boxes[start], shaft = svgElement("path", { d: `M${x - reach - 26} ${y}h24` });
    parts.push(svgElement("g", { class: "edge" }, mirrored(isDown, shaft, arrowHead(x - reach, y, 0))));
  }
  const svg = svgElement("svg", { viewBox: [...corner, ...size].join(" "), role: "img", "aria-label": name }, parts);
  const [smallest, largest] = [SMALLEST_SCALE, 1.15].map(scale => `${size[0] * scale}px`);
  // Boxes shrink to fit the height of the window too, while they stay easy to read.
  const fitting = `max(${size[0] * 0.8}px, ${86 * size[0] / size[1]}vh)`;
  Object.assign(svg.style, { width: areBoxes ? `min(100%, ${fitting})` : "100%", minWidth: smallest, maxWidth: largest });
  figure.replaceChildren(svg);
}

for (const figure of document.querySelectorAll("[data-graph]")) {
  drawGraph(figure, JSON.parse(figure.dataset.graph));
}
