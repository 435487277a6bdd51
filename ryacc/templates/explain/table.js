// The parsing table, and the list of its conflicts.

// A larger LR table shows only the states in the drawing.
const MOST_CELLS = 8000;
const MOST_CONFLICTS = 200;
const isTableWhole = states.length * symbols.length <= MOST_CELLS;

const cellAt = (row, column) => find(`.grid [data-row="${row}"] [data-column="${column}"]`);

function markCell(row, column) {
  markOnly(".grid", "used", [cellAt(row, column)]);
  reveal(cellAt(row, column));
}

function tableCell(column, entries, separator) {
  const parts = entries.flatMap((entry, i) => i ? [separator, entry] : [entry]);
  const cell = element("td", { "data-column": column }, parts);
  cell.classList.toggle("conflict", entries.length > 1);
  return cell;
}

function lrCell(state, column) {
  const target = state.go.get(column);
  if (!isToken(column)) return tableCell(column, target === undefined ? [] : [stateLink(target, `${target}`)]);
  return tableCell(column, (actionsOf(state).get(column) ?? []).map(entry => {
    if (entry === "s") return stateLink(target, `s${target}`);
    return entry === "acc" ? entry : element("span", { "data-rule": entry, title: rules[entry].text }, `r${entry}`);
  }), "/");
}

function drawLrTable(numbers) {
  const isUsed = column => numbers.some(n => states[n].go.has(column) || actionsOf(states[n]).has(column));
  const columns = [...symbols.keys()].filter(column => isTableWhole || isUsed(column));
  const tokens = columns.filter(isToken).length, upright = columns.length > 12;
  const heads = columns.map(column =>
    element("th", { class: upright && symbols[column].length > 3 ? "upright" : "" }, element("span", {}, symbols[column])));
  const rows = numbers.map(number => element("tr", { "data-row": number },
    element("th", {}, stateLink(number, `${number}`)), columns.map(column => lrCell(states[number], column))));
  const groups = [["ACTION", tokens], ["GOTO", columns.length - tokens]].filter(([, colspan]) => colspan)
    .map(([text, colspan]) => element("th", { colspan, class: "group" }, element("span", {}, text)));
  for (const cell of [groups[1], heads[tokens], ...rows.map(row => row.cells[tokens + 1])]) cell?.classList.add("divide");
  find(".grid").replaceChildren(
    element("thead", {}, element("tr", {}, element("th", { rowspan: 2 }), groups), element("tr", {}, heads)),
    element("tbody", {}, rows));
}

function drawPredictiveTable() {
  const columns = [...symbols.keys()].filter(isToken), isLarge = course.predictions.length * columns.length > 1000;
  const entry = rule => element(isLarge ? "span" : "div", { "data-rule": rule, title: rules[rule].text },
    isLarge ? `${rule}` : rules[rule].text);
  const rows = course.predictions.map(([head, cells]) => {
    const row = new Map(cells);
    return element("tr", { "data-row": head }, element("th", {}, symbols[head]),
      columns.map(column => tableCell(column, (row.get(column) ?? []).map(entry), isLarge ? "/" : "")));
  });
  find(".grid").replaceChildren(
    element("thead", {}, element("tr", {}, element("th"), columns.map(column => element("th", {}, symbols[column])))),
    element("tbody", {}, rows));
}

function describeLrConflict([number, token, entries]) {
  const moves = itemsOf(states[number])
    .filter(item => entries.includes(item.entry) && (item.next ?? token) === token)
    .map(item => item.entry === "s" ? `shift on ${item.core}` : item.entry === "acc" ? "accept" : `reduce by ${rules[item.entry].text}`);
  const link = stateLink(number);
  link.dataset.token = token;
  return element("p", {}, "Conflict in ", link, " on ", element("b", {}, symbols[token]), moves.map(move => element("code", {}, move)));
}

const describePredictiveConflict = ([head, token, entries]) =>
  element("p", {}, "Conflict in ", element("b", {}, `M[${symbols[head]}, ${symbols[token]}]`),
    entries.map(rule => element("code", {}, rules[rule].text)));

function listConflicts() {
  const rows = states.length ? states.map((state, number) => [number, hasConflict(state) ? conflictsOf(state) : []]) : course.predictions;
  const conflicts = rows.flatMap(([row, cells]) => cells.filter(cell => cell[1].length > 1).map(cell => [row, ...cell]));
  const shown = conflicts.slice(0, MOST_CONFLICTS).map(states.length ? describeLrConflict : describePredictiveConflict);
  if (conflicts.length > shown.length) shown.push(element("p", {}, `${conflicts.length - shown.length} more are marked in the table.`));
  find("#conflicts").replaceChildren(...shown);
}
