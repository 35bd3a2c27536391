// A download is of what the form says now, also before "Draw" is pressed.
"use strict";

for (const link of document.querySelectorAll("a[data-follows]")) {
  const form = document.getElementById(link.dataset.follows);
  form.addEventListener("input", () => {
    link.search = new URLSearchParams(new FormData(form)).toString();
  });
}
