// A test's pages: opening a number to its formula, and the signatory's earlier reasons.
"use strict";

document.addEventListener("click", async (event) => {
  const number = event.target.closest("a.traced");
  if (number && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    await htmx.ajax("GET", number.href, "#number-dialog-body");
    document.getElementById("number-dialog").showModal();
  }
  if (event.target.closest("[data-fills-earlier]")) {
    for (const row of document.querySelectorAll("[data-earlier]")) row.querySelector("input").value ||= row.dataset.earlier;
  }
});
