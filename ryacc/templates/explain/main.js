document.addEventListener("click", ({ target }) => {
  const row = target.closest(".grid [data-row]"), rule = target.closest(".grid [data-rule]");
  if (rule) markRule(rule.dataset.rule);
  const link = target.closest("[data-state]");
  if (link) {
    chooseState(Number(link.dataset.state));
    if (link.dataset.token) markCell(chosen, link.dataset.token);
  } else if (row && states.length) chooseState(Number(row.dataset.row));
});

// `page.html#I4` opens at that state, and the browser's Back button retraces the links.
function followAddress() {
  const number = Number(location.hash.match(/^#I(\d+)$/)?.[1]);
  if (number !== chosen) chooseState(number);
}

if (course.ambiguity) drawAmbiguity(course.ambiguity);
if (states.length) setUpAutomaton();
else drawPredictiveTable();
listConflicts();
if (course.parse) setUpParse();
followAddress();
addEventListener("hashchange", followAddress);
