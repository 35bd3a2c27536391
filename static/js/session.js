// A form that has been open for a while is sent only once its session is known to be alive, so nothing typed is lost.
(() => {
  "use strict";

  const TRUSTED_MS = 60_000;
  const dialog = document.getElementById("signed-out");
  let confirmedAt = Date.now();

  async function renewSession() {
    try {
      const session = await (await fetch(dialog.dataset.sessionUrl, { cache: "no-store" })).json();
      if (session.user !== dialog.dataset.user) return false;
      // Signing in again changes the token.
      for (const input of document.getElementsByName("csrfmiddlewaretoken")) input.value = session.csrf;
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
    if (!posts || event.defaultPrevented || Date.now() - confirmedAt < TRUSTED_MS) return;
    event.preventDefault();
    if (await renewSession()) form.requestSubmit(event.submitter);
    else dialog.showModal();
  });

  // The user may have signed in or out in another tab meanwhile.
  document.addEventListener("visibilitychange", () => {
    confirmedAt = 0;
    if (!document.hidden) renewSession();
  });
})();
