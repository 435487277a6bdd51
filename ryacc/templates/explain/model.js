// The data that `explain/html/data.rs` writes. A symbol is the number of its column.

const course = JSON.parse(document.getElementById("course").textContent);
const { symbols, rules, states } = course;
const find = selector => document.querySelector(selector);
const findAll = selector => [...document.querySelectorAll(selector)];
const isToken = symbol => symbol < course.tokenCount;
const END = course.tokenCount - 1;

for (const state of states) {
  state.go = new Map(state.go);
  state.sources = [];
}
states.forEach((state, from) => state.go.forEach((to, symbol) => {
  states[to].sources.push(from);
  states[to].symbol = symbol;
}));

// By token, its entries: "s", "acc", or the number of a rule.
function actionsOf(state) {
  return state.cells ??= new Map(state.actions.flatMap(([set, entries]) =>
    course.sets[set].map(token => [token, entries])));
}

const hasConflict = state => state.actions.some(([, entries]) => entries.length > 1);
const conflictsOf = state => [...actionsOf(state)].filter(([, entries]) => entries.length > 1);

function itemsOf(state) {
  const conflicts = conflictsOf(state);
  return state.items.map((id, i) => {
    const [core, rule, next] = course.items[id], set = course.sets[state.lookaheads[i]] ?? [];
    const lookaheads = set.map(token => symbols[token]);
    const entry = next !== null ? "s" : rule || "acc";
    return {
      core, entry, next, lookaheads,
      text: set.length ? `${core}, ${lookaheads.join("/")}` : core,
      marked: conflicts.some(([token, entries]) => entries.includes(entry) && (next ?? token) === token),
    };
  });
}

const stateLink = (number, text = `I${number}`) => element("a", { href: `#I${number}`, "data-state": number }, text);

// Gives the class to these nodes, and takes it from the others within `scope`.
function markOnly(scope, name, nodes) {
  for (const node of findAll(`${scope} .${name}`)) node.classList.remove(name);
  for (const node of nodes) node?.classList.add(name);
}

// Scrolls the node's own pane, and never the page.
function reveal(node) {
  const pane = node?.closest(".scroll, .graph");
  if (!pane) return;
  const inner = node.getBoundingClientRect(), outer = pane.getBoundingClientRect();
  const covered = pane.querySelector("thead")?.offsetHeight ?? 0;
  if (inner.top < outer.top + covered || inner.bottom > outer.bottom) {
    pane.scrollTop += (inner.top + inner.bottom - outer.top - covered - outer.bottom) / 2;
  }
  if (inner.left < outer.left || inner.right > outer.right) {
    pane.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
}

function markRule(number) {
  const row = find(`#grammar [data-rule="${number}"]`);
  markOnly("#grammar", "used", [row]);
  reveal(row);
}
