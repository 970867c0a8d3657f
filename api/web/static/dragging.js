// Dragging a diagram's dot. It snaps to zero, to the student's own answers, and to the diagram's other values.
// Nothing that it snaps to comes from the key.
"use strict";

function dragDot(sketch, event) {
  const { plot, px } = sketch;
  const pointOf = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(plot.getScreenCTM().inverse());
  const first = pointOf(event);
  // In a short stretch the dots' targets overlap.
  const away = (dot) => Math.hypot(dot.x - first.x, dot.y - first.y);
  const dot = sketch.dots.reduce((nearest, each) => (away(each) < away(nearest) ? each : nearest));
  const box = dot.row[dot.role];
  const drawn = sketch.rows.flatMap((row) => [row.start, row.end, row.peak].map(numberIn));
  const answers = sketch.answers.flatMap((size) => [size, -size]);
  const others = drawn.flatMap((value) => [value, -value]).filter((value) => value && value !== numberIn(box));
  const perPixel = (px * sketch.range) / sketch.reach;
  const pull = (event.pointerType === "touch" ? 7 : 4) * perPixel;
  let moving = false;

  // The dot moves as far as the pointer does, so a finger need not land on its very centre.
  function moved(next) {
    const shift = pointOf(next).y - first.y;
    if (!(moving ||= Math.abs(shift) >= 2 * px)) return;
    const [raw, step] = [((sketch.axis - dot.y - shift) / sketch.reach) * sketch.range, roundStep(sketch.range / 200)];
    const nearest = (values) => values.filter((each) => Math.abs(each - raw) <= pull).sort((a, b) => Math.abs(a - raw) - Math.abs(b - raw))[0];
    const value = nearest([0, ...answers]) ?? nearest(others) ?? Math.round(raw / step) * step;
    const [start, end] = [dot.row.start, dot.row.end].map(numberIn);
    box.value = dot.role === "peak" && (value - start) * (value - end) <= 0 ? "" : written(value);
    sketch.changed(box);
    showGuides(value);
  }

  // The value is written well clear of the finger that hides the dot.
  function showGuides(value) {
    const [left, right] = [sketch.rows[0].from, sketch.rows.at(-1).to];
    for (const each of answers) {
      sketch.add("path", { class: each === value ? "target caught" : "target", d: `M${left},${sketch.y(each)}H${right}` });
    }
    const words = `${Number(value.toPrecision(6))} ${sketch.data.unit}`.replace("-", "−");
    const y = Math.max(18 * px, sketch.y(value) - 1.2 * FINGER * px);
    const readout = sketch.add("text", { class: "readout", x: sketch.width / 2, y, "text-anchor": "middle" });
    readout.textContent = answers.includes(value) ? `${words}, as you answered` : words;
  }

  const dragging = new AbortController();
  const listen = (type, act) => plot.addEventListener(type, act, { signal: dragging.signal });
  // The axis keeps its scale under the pointer, and is fitted again when it lets go.
  sketch.held = true;
  plot.setPointerCapture(event.pointerId);
  listen("pointermove", moved);
  listen("lostpointercapture", () => (dragging.abort(), (sketch.held = false), sketch.draw()));
  if (!box.value && dot.role !== "peak") (box.value = "0"), sketch.changed(box);
}
