// What a test's script may call. It sees and touches the page only as a reader does.
const user = {
  count: selector => document.querySelectorAll(selector).length,
  texts: selector => [...document.querySelectorAll(selector)].map(node => node.textContent),
  text: selector => user.texts(selector).join(" "),
  click: selector => document.querySelector(selector)
    .dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true })),
  press: key => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true })),
  type(selector, value) {
    Object.assign(document.querySelector(selector), { value }).dispatchEvent(new Event("input"));
  },
  // The action of each step, from here to the end of the parse.
  stepToEnd() {
    const actions = [user.text("#action")];
    while (!user.count("#forward:disabled")) {
      user.click("#forward");
      actions.push(user.text("#action"));
    }
    return actions;
  },
  overlaps(selector) {
    const boxes = [...document.querySelectorAll(selector)].map(node => node.getBoundingClientRect());
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return boxes.filter((a, i) => boxes.slice(0, i).some(b => meet(a, b))).length;
  },
};

function report(script) {
  const result = Object.assign(document.createElement("script"), { id: "result", type: "application/json" });
  result.textContent = JSON.stringify(script()).replaceAll("<", "\\u003c");
  document.body.append(result);
}
