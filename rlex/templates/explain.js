// A click on a state, in the drawing or in the table, marks it and its moves in both.
for (const figure of document.querySelectorAll(".graph")) {
  const section = figure.parentElement, rows = [...section.querySelectorAll("tbody tr")];
  section.addEventListener("click", ({ target }) => {
    const place = target.closest(".node")?.dataset.node ?? rows.indexOf(target.closest("tr"));
    for (const old of section.querySelectorAll(".chosen")) old.classList.remove("chosen");
    const drawn = figure.querySelectorAll(`[data-node="${place}"], [data-from="${place}"]`);
    for (const part of [rows[place], ...drawn]) part?.classList.add("chosen");
  });
}
