// A form that has been open for a while is sent only once its session is known to be alive, so nothing typed is lost.
(() => {
  "use strict";

  const dialog = document.getElementById("signed-out");
  // A member of several organisations may switch in another window, and what is typed here must not go to that one.
  const TRUSTED_MS = "canSwitch" in dialog.dataset ? 0 : 60_000;
  let confirmedAt = Date.now();
  let isChecked = false;

  // Whether the session is still that of this page.
  async function renewSession() {
    try {
      const session = await (await fetch(dialog.dataset.sessionUrl, { cache: "no-store" })).json();
      const isSame = session.user === dialog.dataset.user && (session.member ?? "") === dialog.dataset.member;
      // Signing in again changes the token.
      const scope = isSame ? document : document.querySelector("header");
      for (const input of scope.querySelectorAll("[name=csrfmiddlewaretoken]")) input.value = session.csrf;
      if (!isSame) return false;
      document.body.setAttribute("hx-headers", JSON.stringify({ "X-CSRFToken": session.csrf }));
      confirmedAt = Date.now();
      return true;
    } catch {
      return false;
    }
  }

  document.addEventListener("submit", async (event) => {
    const form = event.target;
    const posts = form.getAttribute("method") === "post";
    if (!posts || isChecked || event.defaultPrevented || Date.now() - confirmedAt < TRUSTED_MS) return;
    event.preventDefault();
    // The forms in the header only choose whom to act as, which suits any session.
    if (!(await renewSession()) && !form.closest("header")) return dialog.showModal();
    isChecked = true;
    form.requestSubmit(event.submitter);
    isChecked = false;
  });

  document.addEventListener("signed-out", () => dialog.showModal());

  // The user may have signed in or out in another tab meanwhile.
  document.addEventListener("visibilitychange", () => {
    confirmedAt = 0;
    if (!document.hidden) renewSession();
  });
})();
