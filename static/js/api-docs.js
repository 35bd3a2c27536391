// Swagger UI, started from a file because the content security policy allows no inline script.
"use strict";

const routes = document.getElementById("api-routes");
const { layoutActions } = SwaggerUIBundle({
  domNode: routes,
  url: routes.dataset.schema,
  deepLinking: true,
  docExpansion: "none",
  defaultModelsExpandDepth: -1,
  tryItOutEnabled: true,
  validatorUrl: null,
});

// Swagger UI follows a deep link only while it loads.
window.addEventListener("hashchange", () => {
  const [, tag, operation] = location.hash.split("/");
  if (!operation) return;
  layoutActions.show(["operations-tag", tag], true);
  layoutActions.show(["operations", tag, operation], true);
  setTimeout(() => document.getElementById(`operations-${tag}-${operation}`)?.scrollIntoView(), 100);
});
