// Offers the units of the field just chosen, and asks for dry or wet where it is a gas.
"use strict";

const choicesByField = JSON.parse(document.getElementById("choices-by-field").textContent);

document.getElementById("channel-map").addEventListener("change", ({ target }) => {
  if (!target.name.startsWith("field-")) return;
  const { units, gas } = choicesByField[target.value] ?? { units: [], gas: false };
  const row = target.closest("tr");
  const unitPart = row.querySelector('[data-part="unit"]');
  const select = unitPart.querySelector("select");
  const wanted = select.value || unitPart.dataset.stated;
  select.replaceChildren(select.options[0], ...units.map((unit) => new Option(unit, unit)));
  select.value = units.includes(wanted) ? wanted : "";
  unitPart.hidden = units.length === 0;
  row.querySelector('[data-part="basis"]').hidden = !gas;
});
