// The entry form: saves its draft by itself, follows the chosen method, and marks a value that is off its target.
(() => {
  "use strict";

  const form = document.getElementById("entry");
  const status = document.getElementById("entry-status");
  const PAUSE_MS = 1500;
  let timer, saving = Promise.resolve(), unsaved = false, unreachable = false, leaving = false;
  // After a refusal for newer data, only the engineer's own press of a button may replace them.
  let automatic = !("held" in form.dataset);

  const fields = () => document.getElementById("entry-fields");
  const say = (kind) => {
    status.textContent = status.dataset[kind];
    status.classList.toggle("text-danger", kind === "failed" || kind === "clash");
  };

  function markTargets() {
    for (const aim of form.querySelectorAll("[data-aims-at]")) {
      const cell = aim.closest("tr").querySelector(`[data-cell="${aim.dataset.aimsAt}"]`);
      if (!cell) continue;
      const distance = Math.abs(Number(cell.value.replace(",", ".")) - Number(aim.dataset.target));
      const off = Boolean(cell.value.trim()) && distance > Number(aim.dataset.tolerance) * (1 + 1e-9);
      cell.classList.toggle("off-target", off);
      cell.title = off ? form.dataset.offTarget : (cell.dataset.source ?? "");
      cell.closest("td").dataset.note = off ? form.dataset.off : "";
    }
    for (const link of form.querySelectorAll("[data-leads-to]")) {
      const flagged = document.getElementById(link.dataset.leadsTo).closest("tr").querySelector(".off-target, .is-invalid");
      link.classList.toggle("flagged", Boolean(flagged));
      link.title = flagged ? form.dataset.look : "";
    }
  }

  // The engineer may have typed on while the answer was under way, so the page's own values win.
  function showLayout(fresh) {
    const [focused, pageTop] = [document.activeElement, scrollY];
    const [start, end, top] = [focused.selectionStart, focused.selectionEnd, focused.getBoundingClientRect().top];
    const scrolled = [...fields().querySelectorAll(".grid-scroll")].map((each) => [each.id, each.scrollLeft]);
    for (const next of fresh.querySelectorAll("[id]:is(input, select, textarea, details)")) {
      const old = document.getElementById(next.id);
      if (!old) continue;
      if (next.tagName === "DETAILS") next.open = old.open;
      else if (next.type === "checkbox") next.checked = old.checked;
      else if (next.tagName !== "SELECT" || [...next.options].some((option) => option.value === old.value)) next.value = old.value;
    }
    fields().replaceWith(fresh);
    document.dispatchEvent(new Event("grid:reshaped"));
    scrollTo({ top: pageTop, behavior: "instant" });
    for (const [id, left] of scrolled) document.getElementById(id)?.scrollTo({ left });
    const again = focused.id && document.getElementById(focused.id);
    if (again && again !== focused) {
      again.focus({ preventScroll: true });
      if (start != null) again.setSelectionRange(start, end);
      window.scrollBy({ top: again.getBoundingClientRect().top - top, behavior: "instant" });
    }
  }

  function show(page) {
    const fresh = page.getElementById("entry-fields");
    if (fresh.dataset.layout !== fields().dataset.layout) showLayout(fresh);
    else for (const head of fresh.querySelectorAll(".row-head[id]")) document.getElementById(head.id)?.replaceWith(head);
    markTargets();
  }

  const pageOf = async (answer) => new DOMParser().parseFromString(await answer.text(), "text/html");

  function post() {
    const body = new URLSearchParams(new FormData(form));
    body.set("do", "autosave");
    return fetch(form.action, { method: "POST", body }).catch(() => null);
  }

  // Signing in again, in another tab, changes the token that this page must send.
  async function renewToken() {
    const answer = await fetch(form.action).catch(() => null);
    if (!answer?.ok || answer.redirected) return false;
    form.elements.csrfmiddlewaretoken.value = (await pageOf(answer)).querySelector("#entry [name=csrfmiddlewaretoken]").value;
    return true;
  }

  async function send() {
    if (!automatic || !unsaved) return;
    unsaved = false;
    let answer = await post();
    if (answer?.status === 403 && (await renewToken())) answer = await post();
    if (answer?.ok && !answer.redirected) {
      unreachable = false;
      show(await pageOf(answer));
      if (!unsaved) say("saved");
    } else {
      unsaved = true;
      automatic = ![409, 412].includes(answer?.status);
      unreachable = automatic;
      say(unreachable ? "failed" : "clash");
    }
  }

  const save = () => (saving = saving.then(send, send));

  function changed(pause) {
    unsaved = true;
    markTargets();
    if (!automatic) return;
    say("unsaved");
    clearTimeout(timer);
    timer = setTimeout(save, pause);
  }

  form.addEventListener("input", ({ target }) => {
    // The error was about the text before. The next evaluation judges the new one.
    if (target.matches(".is-invalid")) {
      target.classList.remove("is-invalid");
      for (const name of ["aria-invalid", "aria-describedby"]) target.removeAttribute(name);
      document.getElementById(`${target.id}-error`)?.remove();
    }
    if (!target.name || target.name === "reason" || target.name.endsWith("-from")) return;
    if (target.type === "checkbox" && target.checked) {
      for (const other of form.querySelectorAll(`[type=checkbox][name="${target.name}"]`)) {
        if ((other.value === "-") !== (target.value === "-")) other.checked = false;
      }
    }
    changed(target.matches("select, [type=checkbox]") ? 0 : PAUSE_MS);
  });
  form.addEventListener("grid:written", () => changed(0));

  // The draft goes first. It must not arrive after the record, and if it cannot be saved, leaving would lose it.
  form.addEventListener("submit", async (event) => {
    if (leaving) return;
    event.preventDefault();
    clearTimeout(timer);
    await save().catch(() => {});
    if (unreachable || leaving) return;
    leaving = true;
    setTimeout(() => form.requestSubmit(document.getElementById(event.submitter?.id || "do-save")));
  });

  // Enter moves on to the next field; it does not send a half-filled form. Ctrl+Enter saves a hundred presses of Tab.
  form.addEventListener("keydown", (event) => {
    const evaluates = event.ctrlKey || event.metaKey || event.target.name === "reason";
    if (event.key !== "Enter" || !(evaluates || event.target.matches("input:not([data-cell])"))) return;
    event.preventDefault();
    if (evaluates) return document.getElementById("do-evaluate").click();
    const inputs = [...fields().querySelectorAll("input, select, textarea")].filter((each) => each.checkVisibility());
    inputs[inputs.indexOf(event.target) + 1]?.focus();
  });

  window.addEventListener("beforeunload", (event) => {
    if (unsaved && !leaving) event.preventDefault();
  });

  markTargets();
  const start = document.getElementById("entry-problems") ?? document.getElementById(location.hash.slice(1));
  start?.focus();
  start?.scrollIntoView({ behavior: "instant" });
})();
