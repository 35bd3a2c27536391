// A test's pages: opening a number to its formula, the evaluation's progress, and the signatory's earlier reasons.
"use strict";

document.addEventListener("click", async (event) => {
  const number = event.target.closest("a.traced");
  if (number && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    // Emptied first, so that a failed request never shows the number before in place of this one.
    const body = document.getElementById("number-dialog-body");
    body.replaceChildren();
    await htmx.ajax("GET", number.href, body).catch(() => {});
    if (body.childElementCount) document.getElementById("number-dialog").showModal();
    else location.assign(number.href);
  }
  if (event.target.closest("[data-fills-earlier]")) {
    for (const row of document.querySelectorAll("[data-earlier]")) row.querySelector("input").value ||= row.dataset.earlier;
  }
});

// The result replaces the page around the focus. It goes to the same link again, or else to the top of the test.
let focusedLink = null;
document.addEventListener("htmx:beforeSwap", ({ detail: { target } }) => {
  const holdsFocus = target.id === "test" && target.contains(document.activeElement);
  focusedLink = holdsFocus ? (document.activeElement.href ?? "") : null;
});
document.addEventListener("htmx:afterSwap", () => {
  if (focusedLink === null || document.activeElement !== document.body) return;
  const again = [...document.querySelectorAll("#test a")].find((link) => link.href === focusedLink);
  (again ?? document.getElementById("content")).focus({ preventScroll: true });
});

// An old line of progress must not pass for the present one.
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, ({ detail: { elt } }) => {
    if (elt.dataset.unreachable) elt.textContent = elt.dataset.unreachable;
  });
}
