// Sends a log with a progress bar. Without this script the form is posted as usual.
"use strict";

function sendLog(event) {
  event.preventDefault();
  const form = event.target;
  const [button, bar, status] = ["button", "progress", "[role=status]"].map((selector) => form.querySelector(selector));
  const problems = form.querySelector("[data-problems]");
  const input = form.querySelector("[data-largest]");

  function finish(text) {
    button.disabled = false;
    bar.hidden = true;
    status.textContent = text;
  }

  problems.replaceChildren();
  if (input.files[0].size > Number(input.dataset.largest)) return finish(form.dataset.tooLarge);
  button.disabled = true;
  bar.hidden = false;
  bar.value = 0;
  status.textContent = form.dataset.sending;

  const request = new XMLHttpRequest();
  request.upload.addEventListener("progress", ({ loaded, total }) => { bar.value = (100 * loaded) / total; });
  request.upload.addEventListener("load", () => {
    bar.removeAttribute("value");
    status.textContent = form.dataset.reading;
  });
  request.addEventListener("error", () => finish(form.dataset.failed));
  request.addEventListener("load", () => {
    if (request.getResponseHeader("Content-Type") === "application/json" && request.status === 200) {
      return location.assign(JSON.parse(request.responseText).next);
    }
    const answer = new DOMParser().parseFromString(request.responseText, "text/html");
    const found = answer.querySelector(`#${problems.id} > *`);
    finish(found ? "" : answer.querySelector(".refusals")?.textContent ?? form.dataset.failed);
    if (found) problems.appendChild(found).focus();
  });
  request.open("POST", form.action);
  request.setRequestHeader("X-Upload", "1");
  request.send(new FormData(form));
}

for (const form of document.querySelectorAll("form[data-sending]")) form.addEventListener("submit", sendLog);
