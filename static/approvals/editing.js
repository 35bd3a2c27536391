// A draft's forms: show an item only where it applies, and ask before unsaved work is left.
"use strict";

function choiceOf(key) {
  const select = document.querySelector(`[data-item="${key}"] select`);
  return select ? select.value || select.dataset.inherited : undefined;
}

function showWhatApplies() {
  for (const item of document.querySelectorAll("[data-when]")) {
    const applies = Object.entries(JSON.parse(item.dataset.when)).every(([key, among]) => among.includes(choiceOf(key)));
    item.hidden = !applies && !item.querySelector(".is-invalid");
  }
  for (const part of document.querySelectorAll("[data-part]")) {
    part.hidden = !part.querySelector("[data-item]:not([hidden])");
    document.querySelector(`[data-for="${part.id}"]`)?.toggleAttribute("hidden", part.hidden);
  }
}

const form = document.querySelector("form[data-guarded]");
if (form) {
  let unsaved = form.querySelector("[role=alert]") !== null;
  form.addEventListener("input", () => (unsaved = true));
  form.addEventListener("change", showWhatApplies);
  form.addEventListener("submit", () => (unsaved = false));
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  showWhatApplies();
}
