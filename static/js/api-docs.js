// Swagger UI, started from a file because the content security policy allows no inline script.
"use strict";

const routes = document.getElementById("api-routes");
const { layoutActions } = SwaggerUIBundle({
  domNode: routes,
  url: routes.dataset.schema,
  docExpansion: "none",
  defaultModelsExpandDepth: -1,
  tryItOutEnabled: true,
  syntaxHighlight: false,
  validatorUrl: null,
  onComplete: showLinkedRoute,
});

// Swagger UI's own deep links work only while it loads, and put a link inside a button.
function showLinkedRoute() {
  const [, tag, operation] = location.hash.split("/");
  if (!operation) return;
  layoutActions.show(["operations-tag", tag], true);
  layoutActions.show(["operations", tag, operation], true);
  const id = CSS.escape(`operations-${tag}-${operation}`);
  setTimeout(() => document.getElementById(id)?.querySelector("button").focus(), 100);
}
window.addEventListener("hashchange", showLinkedRoute);

// It leaves some controls without a name, and its code blocks out of the keyboard's reach.
new MutationObserver(() => {
  for (const body of routes.querySelectorAll("textarea:not([aria-label])")) body.ariaLabel = routes.dataset.body;
  for (const list of routes.querySelectorAll("select:not([aria-label])")) {
    list.ariaLabel = list.closest("[data-param-name]")?.dataset.paramName ?? routes.dataset.example;
  }
  for (const code of routes.querySelectorAll("pre:not([tabindex])")) code.tabIndex = 0;
}).observe(routes, { childList: true, subtree: true });
