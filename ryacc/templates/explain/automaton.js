// The drawing of the item sets, and the choice of a state.

const WHOLE_BY_DEFAULT = 24;
const WHOLE_AT_MOST = 120;
// A table with more columns goes under the drawing, not beside it.
const WIDE_TABLE = 18;
const NEIGHBOURS = 8;
const FOLDED_LOOKAHEADS = 12;
const BOX_LINES = 18;
const BOX_COLUMNS = 48;

let chosen = 0;
// Which NEIGHBOURS of the chosen state's sources and targets are drawn.
let pages = { sources: 0, targets: 0 };

const clip = text => [...text].length > BOX_COLUMNS ? `${[...text].slice(0, BOX_COLUMNS - 1).join("")}…` : text;

// A long item keeps the part around its dot.
function clipItem({ core, text }) {
  if (text.length <= BOX_COLUMNS) return text;
  if (core.length <= BOX_COLUMNS) return `${core}, …`;
  const words = core.split(" "), body = words.slice(2), before = body.indexOf("•") - 1;
  return clip(before > 0 ? [...words.slice(0, 2), "…", ...body.slice(before)].join(" ") : core);
}

function titleOf(number, longest) {
  const { merged } = states[number];
  return merged?.length <= longest ? `I${number} (merged ${merged})` : `I${number}`;
}

function stateBox(number, items, most) {
  const state = states[number], shown = items.slice(0, items.length > most ? most - 1 : most);
  const lines = shown.map(clipItem);
  if (shown.length < items.length) lines.push(`… ${items.length - shown.length} more`);
  return {
    id: number, shape: "box", title: titleOf(number, find("#only-near").checked ? 0 : 12), lines, kernel: state.kernel,
    marked: hasConflict(state), markedLines: shown.map(item => item.marked),
  };
}

function wholeGraph() {
  return {
    start: 0,
    nodes: states.map((state, number) => stateBox(number, itemsOf(state), BOX_LINES)),
    edges: states.flatMap((state, from) => [...state.go].map(([symbol, to]) => ({ from, to, label: symbols[symbol] }))),
  };
}

// The chosen state between those that lead to it and those that it leads to.
function nearGraph() {
  const state = states[chosen], label = number => symbols[states[number].symbol];
  const nodes = [{ ...stateBox(chosen, itemsOf(state), BOX_LINES), rank: chosen ? 1 : 0 }];
  const edges = state.sources.includes(chosen) ? [{ from: 0, to: 0, label: label(chosen) }] : [];
  const addSide = (side, all, rank, box, edge) => {
    const others = all.filter(number => number !== chosen);
    const first = pages[side] % Math.ceil(others.length / NEIGHBOURS) * NEIGHBOURS;
    const shown = others.slice(first, first + NEIGHBOURS);
    for (const number of shown) edges.push(edge(nodes.push({ ...box(number), rank }) - 1, number));
    if (shown.length === others.length) return;
    const more = { id: side, shape: "box", title: `${others.length - shown.length} more ▸`, lines: [], rank };
    edges.push({ ...edge(nodes.push(more) - 1, chosen), label: "…" });
  };
  const kernelOf = number => itemsOf(states[number]).slice(0, states[number].kernel).map(item => ({ ...item, text: item.core }));
  addSide("sources", state.sources, 0, number => stateBox(number, [], 0),
    from => ({ from, to: 0, label: label(chosen).length > 8 ? "" : label(chosen) }));
  addSide("targets", [...state.go.values()], nodes[0].rank + 1, number => stateBox(number, kernelOf(number), 2),
    (to, number) => ({ from: 0, to, label: label(number) }));
  return { nodes, edges, start: chosen ? null : 0 };
}

function drawAutomaton() {
  const graph = find("#only-near").checked ? nearGraph() : wholeGraph();
  drawGraph(find("#automaton figure"), { name: "The item sets and their goto function", ...graph });
  if (!isTableWhole) drawLrTable([...new Set(graph.nodes.map(node => node.id).filter(Number.isInteger))]);
}

function itemInFull({ core, text, lookaheads }) {
  if (lookaheads.length <= FOLDED_LOOKAHEADS) return text;
  const summary = element("summary", {}, `${core}, `, element("span", { class: "faint" }, `${lookaheads.length} lookaheads`));
  return element("details", {}, summary, lookaheads.join("  "));
}

function describeState() {
  const state = states[chosen], line = (text, parts) => parts.length ? [element("p", {}, `${text} `, parts)] : [];
  find("#state").replaceChildren(
    element("h3", {}, `State ${titleOf(chosen, Infinity)}`),
    ...itemsOf(state).map((item, i) =>
      element("div", { class: `item ${i < state.kernel ? "" : "closure"} ${item.marked ? "marked" : ""}` }, itemInFull(item))),
    ...line("Goes to", [...state.go].map(([symbol, to]) => stateLink(to, `I${to} on ${symbols[symbol]}`))),
    ...line("Reached from", state.sources.map(from => stateLink(from))),
    ...state.settled.map(text => element("p", { class: "note" }, text)));
}

function markChosen() {
  const box = find(`#automaton [data-node="${chosen}"]`), row = find(`.grid [data-row="${chosen}"]`);
  markOnly("#machine", "chosen", [box, row, ...findAll(`#automaton [data-from="${chosen}"]`)]);
  markOnly(".grid", "leads", findAll(`.grid td [data-state="${chosen}"]`).map(link => link.parentNode));
  reveal(box);
  reveal(row.cells[0]);
}

function chooseState(number) {
  if (!states[number]) return;
  chosen = number;
  pages = { sources: 0, targets: 0 };
  find("#state-number").value = number;
  if (find("#only-near").checked) drawAutomaton();
  markOnly(".grid", "used", []);
  markChosen();
  describeState();
}

function setUpAutomaton() {
  const near = find("#only-near"), number = find("#state-number");
  const redraw = () => { drawAutomaton(); markChosen(); };
  near.checked = states.length > WHOLE_BY_DEFAULT;
  near.disabled = states.length > WHOLE_AT_MOST;
  near.addEventListener("change", redraw);
  number.max = states.length - 1;
  number.addEventListener("input", () => chooseState(number.valueAsNumber));
  find("#state-count").textContent = `0 to ${states.length - 1}`;
  find("#table-part").hidden = isTableWhole;
  find("#machine").classList.toggle("stacked", symbols.length > WIDE_TABLE);
  find("#automaton figure").addEventListener("click", event => {
    const id = event.target.closest("[data-node]")?.dataset.node;
    if (Object.hasOwn(pages, id)) {
      pages[id]++;
      redraw();
    } else chooseState(Number(id));
  });
  if (isTableWhole) drawLrTable([...states.keys()]);
  drawAutomaton();
  chooseState(Math.max(states.findIndex(hasConflict), 0));
}
