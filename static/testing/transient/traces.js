// Turns a test's traces into charts that zoom together. Each zoom fetches the samples of its part of the log.
"use strict";

(async () => {
  const COLOURS = ["#1f66a8", "#b4530a", "#2b7a4b", "#7a3fa0"];
  const HEIGHT = 230;
  const SHORTEST_S = 0.5;
  const section = document.getElementById("traces");
  const controls = section.querySelector("[role=group]");
  const status = controls.querySelector("[role=status]");
  const plots = new Map();

  async function load(query = "") {
    const answer = await fetch(section.dataset.address + query);
    if (!answer.ok) throw new Error(answer.statusText);
    return (await answer.json()).traces;
  }

  const layers = (chart, kind) => chart.layers.filter((layer) => layer.kind === kind);
  const caption = (axis) => `${axis.label} (${axis.unit})`;
  const columns = (chart) => uPlot.join(layers(chart, "Line").map(({ points }) => [0, 1].map((i) => points.map((point) => point[i]))));

  function drawMarks(plot, marks) {
    const { ctx, bbox } = plot;
    const unit = uPlot.pxRatio;
    ctx.save();
    Object.assign(ctx, { fillStyle: "#1b2733", textAlign: "left", textBaseline: "middle", font: `bold ${12 * unit}px sans-serif` });
    for (const mark of marks) {
      const [x, y] = [plot.valToPos(mark.x, "x", true), plot.valToPos(mark.y, "y", true)];
      if (x < bbox.left || x > bbox.left + bbox.width) continue;
      ctx.beginPath();
      ctx.arc(x, y, 4 * unit, 0, 2 * Math.PI);
      ctx.fill();
      ctx.fillText(mark.label, x + 7 * unit, y - 5 * unit);
    }
    ctx.restore();
  }

  // uPlot listens to the mouse alone. A vertical swipe still scrolls the page, and cancels the pointer.
  function followFinger(plot) {
    let start = null;
    const select = (to, done) => plot.setSelect({ left: Math.min(start, to), width: Math.abs(to - start), top: 0, height: plot.over.clientHeight }, done);
    const on = (type, react) => plot.over.addEventListener(type, (event) => {
      if (event.pointerType === "touch") react(Math.min(Math.max(event.offsetX, 0), plot.over.clientWidth));
    });
    on("pointerdown", (x) => { start = x; });
    on("pointermove", (x) => select(x, false));
    on("pointerup", (x) => select(x, true));
    on("pointercancel", () => select(start, false));
  }

  function create({ key, chart }) {
    const frame = section.querySelector(`[data-key="${key}"]`);
    frame.replaceChildren();
    const plot = new uPlot({
      width: frame.clientWidth,
      height: HEIGHT,
      scales: { x: { time: false, range: () => shown } },
      axes: [{ label: caption(chart.x), labelSize: 18, size: 32 }, { label: caption(chart.y), size: 56 }],
      cursor: { drag: { setScale: false } },
      series: [
        { label: chart.x.label },
        ...layers(chart, "Line").map((line, index) => (
          { label: line.label, stroke: COLOURS[index % COLOURS.length], width: 1.5, dash: line.dashed ? [5, 3] : [], spanGaps: true, points: { show: false } }
        )),
      ],
      hooks: {
        draw: [(self) => drawMarks(self, layers(chart, "Marker"))],
        setSelect: [(self) => {
          const { left, width } = self.select;
          self.setSelect({ width: 0, height: 0 }, false);
          if (width > 4) show(self.posToVal(left, "x"), self.posToVal(left + width, "x"));
        }],
      },
    }, columns(chart), frame);
    Object.assign(plot.ctx.canvas, { role: "img", ariaLabel: chart.title });
    plot.over.addEventListener("dblclick", () => show(...span));
    followFinger(plot);
    new ResizeObserver(() => plot.setSize({ width: frame.clientWidth, height: HEIGHT })).observe(frame);
    plots.set(key, plot);
  }

  const draw = (traces) => traces.forEach(({ key, chart }) => plots.get(key).setData(columns(chart)));

  async function show(from, to) {
    const length = Math.min(Math.max(to - from, SHORTEST_S), span[1] - span[0]);
    const start = Math.min(Math.max(Number.isFinite(from) ? (from + to - length) / 2 : 0, span[0]), span[1] - length);
    const wanted = (shown = [start, start + length]);
    status.textContent = `${wanted.map((time) => time.toFixed(1)).join(" – ")} s`;
    draw(whole);
    if (length === span[1] - span[0]) return;
    try {
      const detail = await load(`&start=${wanted[0]}&end=${wanted[1]}`);
      if (shown === wanted) draw(detail);
    } catch {
      status.textContent = status.dataset.failed;
    }
  }

  // If this fails, the drawings that came with the page stay.
  const whole = await load().catch(() => []);
  if (!whole.length) return;
  const { span } = whole[0];
  let shown = span;
  whole.forEach(create);
  controls.hidden = false;
  controls.addEventListener("click", ({ target }) => {
    const { zoom, pan } = target.dataset;
    if (!zoom && !pan) return;
    const length = shown[1] - shown[0];
    const middle = (shown[0] + shown[1]) / 2 + length * Number(pan ?? 0);
    const half = (length * Number(zoom ?? 1)) / 2;
    show(middle - half, middle + half);
  });
})();
