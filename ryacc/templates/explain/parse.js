// Steps through the parse. ryacc chose the moves; this only replays them.

const TRACE_ROWS = 9;
const TAPE_CELLS = 24;

let position = 0;

function startingPoint() {
  const root = symbolNode(course.start);
  return { root, read: 0, stack: states.length ? [{ label: "$", state: 0 }] : [{ label: "$" }, root] };
}

const nextWord = ({ read, inserted }) => inserted ?? course.parse.words[read] ?? { symbol: END, label: "$" };

function apply(point, { move, rule, word }) {
  const { stack } = point;
  const push = node => stack.push({ ...node, state: states[stack.at(-1).state]?.go.get(node.symbol) });
  if (move === "shift") push({ ...nextWord(point), isToken: true });
  if (move === "shift error") push(symbolNode(course.parse.errorToken));
  if (move === "reduce") {
    const children = stack.splice(stack.length - rules[rule].body.length);
    push({ ...symbolNode(rules[rule].head), children });
  }
  if (move === "expand") {
    const children = stack.pop().children = rules[rule].body.map(symbolNode);
    stack.push(...[...children].reverse());
  }
  if (move === "match" || move === "pop") stack.pop();
  if (move === "insert") point.inserted = word;
  if (move === "shift" || move === "match" || move === "discard") {
    if (!point.inserted) point.read++;
    point.inserted = undefined;
  }
}

// In words, the move that is about to be made.
function describeMove(point, { move, rule, word: inserted }) {
  const top = point.stack.at(-1), word = nextWord(point), state = states[top.state];
  switch (move) {
    case "shift": return `shift ${state.go.get(word.symbol) ?? word.label}`;
    case "reduce": return `reduce by ${rules[rule].text}${actionsOf(state).has(word.symbol) ? "" : " (the default)"}`;
    case "expand": return `expand by ${rules[rule].text}`;
    case "match": return `match ${word.label}`;
    case "pop": return `error: pop ${top.label}`;
    case "discard": return `error: skip ${word.label}`;
    case "insert": return `error: insert ${inserted.label}`;
    case "error": return states.length ? `error: unexpected ${word.label}` : "reject";
    default: return move;
  }
}

function traceRow(point, step) {
  const ends = (list, shown, join) => join(shown.map(each => each.label), shown.length < list.length ? ["…"] : []).join(" ");
  const rest = [...course.parse.words.slice(point.read), { label: "$" }];
  const cells = [
    ends(point.stack, point.stack.slice(-10), (labels, more) => [...more, ...labels]),
    ends(rest, rest.slice(0, 10), (labels, more) => [...labels, ...more]),
    describeMove(point, step),
  ];
  return element("tr", {}, cells.map(text => element("td", {}, text)));
}

// The cells around `focus`.
function drawTape(selector, list, focus, cell) {
  const first = Math.max(0, Math.min(focus - TAPE_CELLS / 4, list.length - TAPE_CELLS));
  const shown = list.slice(first, first + TAPE_CELLS).map((each, i) => cell(each, first + i));
  find(selector).replaceChildren(first ? "…" : "", ...shown, first + TAPE_CELLS < list.length ? "…" : "");
}

function showStep(wanted) {
  const { steps, words } = course.parse, last = steps.length - 1, point = startingPoint(), rows = [];
  position = Math.max(0, Math.min(wanted, last));
  for (let i = 0; i <= position; i++) {
    if (i > position - TRACE_ROWS) rows.push(traceRow(point, steps[i]));
    if (i < position) apply(point, steps[i]);
  }
  const step = steps[position], { stack, read } = point, top = stack.at(-1);
  const handle = step.move === "reduce" ? stack.slice(stack.length - rules[step.rule].body.length) : [];
  const active = states.length ? handle : [top];
  drawTape("#stack", stack, stack.length, node => element("span", { class: active.includes(node) ? "active" : "" },
    node.label, node.state === undefined ? [] : element("sub", {}, `${node.state}`)));
  drawTape("#input", [...words, { label: "$" }], read, (word, i) =>
    element("span", { class: i < read ? "read" : i === read ? "active" : "" }, word.label));
  find("#trace").replaceChildren(...rows);
  find("#action").textContent = describeMove(point, step);
  find("#progress").textContent = `${position + 1} of ${steps.length}`;
  find("#first").disabled = find("#back").disabled = position === 0;
  find("#last").disabled = find("#forward").disabled = position === last;
  drawTrees(find("#tree"), states.length ? stack.slice(1) : [point.root], active);
  if (states.length) chooseState(top.state);
  markCell(states.length ? top.state : top.symbol, nextWord(point).symbol);
  markRule(step.rule);
}

function setUpParse() {
  const goals = { first: () => 0, back: () => position - 1, forward: () => position + 1, last: () => Infinity };
  const keys = { Home: goals.first, ArrowLeft: goals.back, ArrowRight: goals.forward, End: goals.last };
  for (const [id, goal] of Object.entries(goals)) find(`#${id}`).addEventListener("click", () => showStep(goal()));
  document.addEventListener("keydown", event => {
    if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey || event.target.type === "number") return;
    event.preventDefault();
    showStep(keys[event.key]());
  });
  showStep(0);
}
