// Behaviour that every page shares: dialogs, menus, forms and the print button.
"use strict";

function closeMenusWithout(element) {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(element)) menu.open = false;
  }
}

document.addEventListener("click", ({ target }) => {
  const opener = target.closest("[data-opens]");
  if (opener) {
    const dialog = document.getElementById(opener.dataset.opens);
    dialog.showModal();
    // A second Enter must not confirm what cannot be undone.
    if (document.activeElement.matches(".btn")) dialog.querySelector("[data-closes]")?.focus();
  }
  target.closest("[data-closes]")?.closest("dialog").close();
  if (target.closest("[data-prints]")) window.print();
  closeMenusWithout(target);
});

// An open menu would cover what gets the focus next.
document.addEventListener("focusin", ({ target }) => closeMenusWithout(target));

document.addEventListener("keydown", ({ key }) => {
  const menu = document.querySelector("details.menu[open]");
  if (key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

// A double click or tap sends a form once. On the window, so that it comes after whatever holds a form back.
const DOUBLE_CLICK_MS = 1000;
const sentAt = new WeakMap();
window.addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.getAttribute("method") !== "post") return;
  const button = event.submitter ?? event.target;
  if (event.timeStamp - sentAt.get(button) < DOUBLE_CLICK_MS) event.preventDefault();
  else sentAt.set(button, event.timeStamp);
});

// A form that came back opens at its first fault.
if (!location.hash) document.querySelector("main .field [aria-invalid=true]")?.focus();

// On a phone the demo's roles scroll sideways.
const currentRole = document.querySelector(".demo-bar [aria-current]");
if (currentRole) currentRole.form.scrollLeft = currentRole.offsetLeft - currentRole.form.clientWidth / 3;
