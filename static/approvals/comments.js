// Each answer is a form of its own. What was typed in the others is carried over to the page that follows.
"use strict";

{
  const key = `comments:${location.pathname}`;
  const boxes = [...document.querySelectorAll("#comments textarea")];
  const threadOf = (box) => box.form.elements.reply_to?.value ?? "";
  const carried = JSON.parse(sessionStorage.getItem(key) ?? "{}");
  sessionStorage.removeItem(key);
  for (const box of boxes.filter((each) => carried[threadOf(each)] && !each.value)) {
    box.value = carried[threadOf(box)];
    box.closest("details").open = true;
  }
  document.querySelector("main").addEventListener("submit", (event) => {
    const unsent = boxes.filter((box) => box.value && box.form !== event.target);
    sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(unsent.map((box) => [threadOf(box), box.value]))));
  });
}
