// Draws trees of {label, isToken, children}, side by side. No recursion: a tree may be deep.

const LEVEL = 46;
const LARGE_TREE = 40;

// `children` is empty under a nonterminal that derives nothing, and missing under a leaf.
function drawTrees(figure, roots, active = []) {
  const place = (node, parent) => ({ node, parent, depth: parent ? parent.depth + 1 : 0, below: [], own: textWidth([node.label]) + 12 });
  const top = roots.map(node => place(node)), all = [...top];
  for (const each of all) {
    const children = each.node.children?.length === 0 ? [{ label: "ε" }] : each.node.children ?? [];
    for (const child of children) each.below.push(all[all.push(place(child, each)) - 1]);
  }
  const total = list => list.reduce((sum, each) => sum + each.width, 0);
  const lineUp = (list, left) => list.forEach(each => { each.left = left; left += each.width; });
  const upwards = [...all].reverse();
  for (const each of upwards) each.width = Math.max(each.own + 22, total(each.below));
  lineUp(top, 0);
  for (const each of all) lineUp(each.below, each.left + (each.width - total(each.below)) / 2);
  for (const each of upwards) {
    const { below, left, width, own } = each;
    const middle = below.length ? (below[0].x + below.at(-1).x) / 2 : left + width / 2;
    each.x = Math.min(Math.max(middle, left + own / 2), left + width - own / 2);
    each.y = 22 + each.depth * LEVEL;
  }
  const branches = all.filter(each => each.parent).map(({ x, y, parent }) =>
    svgElement("line", { class: "branch", x1: parent.x, y1: parent.y + 12, x2: x, y2: y - 12 }));
  const twigs = all.map(({ node, x, y, own }) =>
    svgElement("g", { class: `twig ${node.isToken ? "token" : ""} ${active.includes(node) ? "active" : ""}` },
      svgElement("rect", { x: x - own / 2, y: y - 12, width: own, height: 24, rx: 6 }), centredText([node.label], x, y)));
  const width = total(top) || 1, height = (all.at(-1)?.y ?? 0) + 22;
  const room = figure.id === "tree" ? Math.min(figure.clientWidth / width, (figure.clientHeight - 2) / height) : figure.clientWidth / width;
  const scale = Math.max(Math.min(room, 1.25), SMALLEST_SCALE);
  figure.replaceChildren(svgElement("svg",
    { viewBox: `0 0 ${width} ${height}`, width: Math.floor(width * scale), height: Math.floor(height * scale), role: "img", "aria-label": "Parse tree" },
    branches, twigs));
  reveal(figure.querySelector(".active"));
}

const symbolNode = symbol => ({ symbol, label: symbols[symbol], isToken: isToken(symbol) });

// A tree is a list of [symbol, places of its children], with the root first. Equal subtrees get
// the same `shape`.
function readTree(list, shapes) {
  const nodes = list.map(([symbol]) => symbolNode(symbol));
  for (let place = list.length - 1; place >= 0; place--) {
    const [symbol, below] = list[place], children = below.map(child => nodes[child]);
    const key = [symbol, children.map(child => child.shape)].join();
    if (!shapes.has(key)) shapes.set(key, shapes.size);
    Object.assign(nodes[place], { shape: shapes.get(key) }, isToken(symbol) ? {} : { children });
  }
  return nodes;
}

// The lowest pair of subtrees outside which the two trees are alike.
function difference([one, other]) {
  while (one.children.length === other.children.length) {
    const pairs = one.children.map((child, i) => [child, other.children[i]]).filter(([a, b]) => a.shape !== b.shape);
    if (pairs.length !== 1 || pairs[0][0].symbol !== pairs[0][1].symbol) break;
    [one, other] = pairs[0];
  }
  return [one, other];
}

function foldChain(node) {
  let end = node, length = 0;
  for (; end.children?.length === 1; length++) end = end.children[0];
  if (length > 2) node.children = [{ label: "⋮", children: [end] }];
}

function drawAmbiguity({ sentence, trees }) {
  const shapes = new Map(), lists = trees.map(tree => readTree(tree, shapes));
  const isLarge = lists.some(nodes => nodes.length > LARGE_TREE), whole = lists.map(nodes => nodes[0]);
  const roots = isLarge ? difference(whole) : whole;
  if (isLarge) lists.flat().forEach(foldChain);
  find("#ambiguity").hidden = false;
  find("#ambiguity .columns").classList.toggle("stacked", isLarge);
  find("#ambiguity .note").hidden = !isLarge;
  find("#ambiguity code").textContent = sentence;
  findAll("#ambiguity figure").forEach((figure, i) => drawTrees(figure, [roots[i]]));
}
