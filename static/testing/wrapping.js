// A grid that is wider than a tablet's screen wraps: each row becomes a block of labelled fields.
const CHOICE = "typemark.wrap-grids";
// On a wide screen with a mouse, a table that scrolls is what a spreadsheet's user expects.
const likeATablet = matchMedia("(max-width: 80rem), (pointer: coarse)");
let choice = null;
let width = innerWidth;

try {
  choice = JSON.parse(localStorage.getItem(CHOICE));
} catch {
  // Without storage the choice lasts for this page.
}

function fit() {
  const top = scrollY;
  const frames = [...document.querySelectorAll("[data-grid-frame]")];
  for (const frame of frames) frame.classList.remove("wrapped");
  const boxes = frames.map((frame) => frame.querySelector(".grid-scroll"));
  const tooWide = boxes.map((box) => box.scrollWidth > box.clientWidth);
  frames.forEach((frame, index) => {
    const option = frame.querySelector("[data-wraps]");
    option.checked = choice ?? likeATablet.matches;
    option.closest("label").hidden = !tooWide[index];
    frame.classList.toggle("wrapped", tooWide[index] && option.checked);
  });
  // Measuring made the page shorter for a moment.
  scrollTo({ top, behavior: "instant" });
}

document.addEventListener("change", ({ target }) => {
  if (!target.matches("[data-wraps], [data-rare]")) return;
  if (target.matches("[data-wraps]")) choice = target.checked;
  fit();
  try {
    localStorage.setItem(CHOICE, JSON.stringify(choice));
  } catch {
    // As above.
  }
});
document.addEventListener("toggle", ({ target }) => target.open && target.querySelector("[data-grid]") && fit(), true);
document.addEventListener("grid:reshaped", fit);
// A screen's keyboard changes the height only, and must not move the page under the finger.
window.addEventListener("resize", () => {
  if (width !== innerWidth) fit();
  width = innerWidth;
});
fit();
