// A new organisation starts in the browser's time zone, since the dates of its acts follow from the zone.
"use strict";

for (const select of document.querySelectorAll("select[data-suggests-zone]")) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...select.options].some(({ value }) => value === zone)) select.value = zone;
}
