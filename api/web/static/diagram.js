// Drawing a shear force or bending moment diagram. The table's boxes hold it; the plot shows them and can be dragged.
// Every change is written to the part's text box, which is what is saved and marked.
"use strict";

const SHAPES = ["level", "line", "arch", "bowl"];
const GLYPHS = { level: "M-6,0H6", line: "M-6,5L6,-5", arch: "M-6,5Q0,-14 6,5", bowl: "M-6,-5Q0,14 6,-5" };
const STRETCH = /^(\?|[^?]+?) (level|line|arch|bowl|\?)(?: (\?|[^?]+?))??(?: peak (\?|[^?]+))?$/i;
const FINGER = 44;

const isCurve = (shape) => shape === "arch" || shape === "bowl";

// Only for drawing: the server reads the text, and says how.
function numberIn(box) {
  const text = box.value.replace("−", "-");
  const grouping = box.closest(".sketch").dataset.decimalMark === "," ? "." : ",";
  const ungrouped = (digits) => digits.replaceAll(grouping, "");
  const packed = text.replace(new RegExp(`^[-+ ]*[1-9]\\d{0,2}([${grouping}]\\d{3})+(?!\\d)`), ungrouped);
  return parseFloat(packed.replace(/[.,](?=\d*[.,]\d)/g, "").replace(",", "."));
}

// 1.125 would be a thousand times more in a course whose decimal mark is the comma.
const written = (value) => `${Number(value.toPrecision(6))}`.replace(/(\.\d{3})$/, "$10");

function roundStep(size) {
  const decade = 10 ** Math.floor(Math.log10(size));
  return [5, 2, 1].map((digit) => digit * decade).find((step) => step <= size) ?? decade;
}

// The control point of the parabola from start to end that turns at the peak, or bends as far as it can without turning.
function control(start, end, peak, shape, range) {
  const way = shape === "arch" ? 1 : -1;
  const turns = way * (peak - start) >= 0 && way * (peak - end) >= 0;
  if (turns) return peak + way * Math.sqrt((peak - start) * (peak - end));
  return (start + end) / 2 + way * Math.max(0.4 * Math.abs(end - start), start === end ? 0.15 * range : 0);
}

class Sketch {
  constructor(root) {
    this.text = root.querySelector(".as-text input");
    this.plot = root.querySelector(".plot");
    this.sheet = root.querySelector(".sheet");
    this.data = root.dataset;
    this.scale = Number(root.dataset.scale);
    this.width = root.querySelector(".beam svg").viewBox.baseVal.width;
    this.rows = [...root.querySelectorAll("fieldset")].map((set) => ({
      ...Object.fromEntries([...set.elements].map((box) => [box.dataset.role, box])),
      from: Number(set.dataset.from),
      to: Number(set.dataset.to),
    }));
    if (!this.read()) return;
    root.querySelectorAll("[hidden]").forEach((each) => each.removeAttribute("hidden"));
    this.text.parentElement.hidden = true;
    this.text.addEventListener("input", (event) => event.detail === "drawn" || this.read());
    const table = root.querySelector(".stretches");
    table.addEventListener("input", (event) => (event.stopPropagation(), this.changed(event.target)));
    table.addEventListener("keydown", (event) => this.nudge(event));
    if (!this.text.disabled) this.plot.addEventListener("pointerdown", (event) => this.pressed(event));
    // The beam, as the plot's own height changes when it is drawn.
    new ResizeObserver(() => this.draw()).observe(root.querySelector(".beam"));
  }

  // False for text that the table cannot hold, which is then left to be mended as text.
  read() {
    const texts = this.text.value.trim().replace(/;$/, "").split(";").map((text) => text.trim().replace(/\s+/g, " "));
    const found = this.rows.map((_, i) => (/^[? ]*$/.test(texts[i] ?? "") ? [] : texts[i].match(STRETCH)));
    if (found.includes(null) || (texts.join("") && texts.length !== this.rows.length)) return false;
    this.rows.forEach((row, i) => {
      const [start, shape, end, peak] = [1, 2, 3, 4].map((group) => (found[i][group] ?? "").replace("?", ""));
      [row.start.value, row.shape.value, row.peak.value] = [start, shape.toLowerCase(), peak];
      row.kept = null;
      row.end.value = end || (row.shape.value === "level" ? start : "");
    });
    this.draw();
    return true;
  }

  // A stretch starts where the last one ended until the student makes a jump, and a level one ends where it starts.
  changed(box) {
    const index = this.rows.findIndex((row) => Object.values(row).includes(box));
    this.keepThroughShapes(this.rows[index], box);
    for (let i = index; i < this.rows.length; i++) {
      const [row, next] = [this.rows[i], this.rows[i + 1]];
      if (row.shape.value === "level") {
        if (box === row.end || (box === row.shape && !row.start.value)) row.start.value = row.end.value;
        else row.end.value = row.start.value;
      }
      if (!isCurve(row.shape.value)) row.peak.value = "";
      if (!next || row.end.value === row.ended || ![row.ended, ""].includes(next.start.value)) break;
      next.start.value = row.end.value;
    }
    const cell = (each) => each.value.replace(/[;?]/g, "").trim() || "?";
    const peak = (row) => (cell(row.peak) === "?" ? "" : ` peak ${cell(row.peak)}`);
    const text = this.rows.map((row) => `${cell(row.start)} ${cell(row.shape)} ${cell(row.end)}${peak(row)}`).join("; ");
    this.text.value = /[^?; ]/.test(text) ? text : "";
    this.text.dispatchEvent(new CustomEvent("input", { bubbles: true, detail: "drawn" }));
    this.draw();
  }

  // Stepping through the shapes passes "level", which has one value, and others that have no peak.
  keepThroughShapes(row, box) {
    if (box !== row.shape) return void (row.kept = null);
    row.kept ??= { end: row.end.value, peak: row.peak.value };
    row.end.value = row.kept.end || row.end.value;
    row.peak.value = row.kept.peak;
  }

  nudge(event) {
    const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!way || event.target.type !== "text") return;
    event.preventDefault();
    const step = roundStep(this.range / 50) * (event.shiftKey ? 10 : 1);
    event.target.value = written((numberIn(event.target) || 0) + way * step);
    this.changed(event.target);
  }

  pressed(event) {
    const { row, role } = event.target.closest("[data-role]")?.dataset ?? {};
    if (!role) return;
    event.preventDefault();
    if (role !== "shape") return dragDot(this, event);
    const box = this.rows[row].shape;
    box.value = SHAPES[(SHAPES.indexOf(box.value) + 1) % SHAPES.length];
    this.changed(box);
  }

  // Whether this can still be drawn, and belongs to the same problem as the part.
  drawsFrom(part) {
    return !this.text.disabled && part.parentElement.contains(this.plot);
  }

  // The sizes of the student's own answers of this diagram's kind, but for any that would dwarf it.
  get answers() {
    const parts = this.plot.closest(".parts")?.querySelectorAll(".part[data-sizes]") ?? [];
    return [...parts].map((part) => JSON.parse(part.dataset.sizes)[this.data.unit]).filter((size) => size <= 5 * this.scale);
  }

  // Sizes that must suit a finger or an eye are in `px`, a pixel of the screen, whatever the width of the picture.
  measure() {
    this.px = this.width / (this.sheet.getBoundingClientRect().width || this.width);
    this.reach = Math.max(100, 125 * this.px);
    this.axis = 1.22 * this.reach;
    this.height = 2 * this.axis + (this.text.disabled ? 0 : FINGER * this.px);
    this.plot.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    this.plot.setAttribute("font-size", Math.max(12, 13 * this.px));
  }

  add(name, attributes, parent = this.plot) {
    const element = parent.appendChild(document.createElementNS(this.plot.namespaceURI, name));
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    return element;
  }

  y(value) {
    return this.axis - (Math.max(-1.15, Math.min(1.15, value / this.range)) || 0) * this.reach;
  }

  draw() {
    const values = this.rows.map((row) => [row.start, row.end, row.peak].map(numberIn));
    const greatest = Math.max(0, ...values.flat().filter(Number.isFinite).map(Math.abs));
    const fitted = Math.max(greatest ? 1.1 * greatest : this.scale, this.scale / 8, 1.1 * Math.max(0, ...this.answers));
    if (!this.held) this.range = fitted;
    this.measure();
    this.dots = [];
    this.plot.replaceChildren();
    const [left, right] = [this.rows[0].from, this.rows.at(-1).to];
    for (const x of [left, ...this.rows.map((row) => row.to)]) this.add("path", { class: "guide", d: `M${x},0V${2 * this.axis}` });
    this.rows.forEach((row, i) => this.drawStretch(row, ...values[i]));
    this.add("path", { class: "axis", d: `M${left},${this.axis}H${right}` });
    this.rows.forEach((row, i) => {
      this.drawValues(row, i, values);
      if (!this.text.disabled) this.drawControls(row, i, ...values[i]);
      row.ended = row.end.value;
      row.peak.disabled = !isCurve(row.shape.value);
    });
  }

  drawStretch({ from, to, shape }, start, end, peak) {
    if (Number.isNaN(start + end)) return;
    const middle = isCurve(shape.value) ? control(start, end, peak, shape.value, this.range) : (start + end) / 2;
    const bend = this.axis - (middle / this.range) * this.reach;
    const top = `${from},${this.y(start)}Q${(from + to) / 2},${bend} ${to},${this.y(end)}`;
    this.add("path", { class: "area", d: `M${from},${this.axis}L${top}V${this.axis}Z` });
    this.add("path", { class: shape.value ? "curve" : "curve undecided", d: `M${top}` });
  }

  drawValues(row, index, values) {
    const [start, end, peak] = values[index];
    const [before, after] = [values[index - 1]?.[1] ?? 0, values[index + 1]?.[0] ?? 0];
    const jump = (x, a, b) => Number.isNaN(a + b) || this.add("path", { class: "curve", d: `M${x},${this.y(a)}V${this.y(b)}` });
    jump(row.from, before, start);
    if (index === values.length - 1) jump(row.to, end, 0);
    const label = (x, value, anchor) => {
      if (!value) return;
      const y = Math.max(12 * this.px, this.y(value) + (value > 0 ? -13 : 23) * this.px);
      this.add("text", { x, y, "text-anchor": anchor }).textContent = `${Number(value.toPrecision(4))}`.replace("-", "−");
    };
    if (start === end && !isCurve(row.shape.value)) return label((row.from + row.to) / 2, start, "middle");
    if (start !== before) label(row.from + 2, start, "start");
    label(row.to - (end === after ? 0 : 2), end, end === after ? "middle" : "end");
    label(peakAt(row, start, end, peak), peak, "middle");
  }

  drawControls(row, index, start, end, peak) {
    const { px } = this;
    const [finger, radius] = [FINGER * px, (matchMedia("(any-pointer: coarse)").matches ? 10 : 8) * px];
    const inset = Math.min(radius + 2 * px, (row.to - row.from) / 4);
    const dot = (role, x, value) => {
      const unset = Number.isNaN(numberIn(row[role])) ? " unset" : "";
      const place = `translate(${x},${this.y(value)})`;
      const group = this.add("g", { class: `dot${unset}`, transform: place, "data-row": index, "data-role": role });
      this.add("rect", { x: -finger / 2, y: -finger / 2, width: finger, height: finger }, group);
      this.add("circle", { r: radius }, group);
      this.dots.push({ row, role, x, y: this.y(value) });
    };
    if (isCurve(row.shape.value) && !Number.isNaN(start + end)) {
      const apex = (start + end) / 4 + control(start, end, NaN, row.shape.value, this.range) / 2;
      dot("peak", peakAt(row, start, end, peak), Number.isNaN(peak) ? apex : peak);
    }
    dot("start", row.from + inset, start);
    dot("end", row.to - inset, end);
    const [length, zoom] = [row.to - row.from, Math.min(1.35 * px, (row.to - row.from) / 25)];
    const place = `translate(${(row.from + row.to) / 2},${this.height - finger / 2})`;
    const button = this.add("g", { class: "shape", transform: place, "data-row": index, "data-role": "shape" });
    this.add("rect", { class: "reach", x: -length / 2, y: -finger / 2, width: length, height: finger }, button);
    const face = this.add("g", { transform: `scale(${zoom})`, "font-size": 12 }, button);
    this.add("rect", { x: -12, y: -12, width: 24, height: 24, rx: 4 }, face);
    if (row.shape.value) this.add("path", { d: GLYPHS[row.shape.value] }, face);
    else this.add("text", { y: 5, "text-anchor": "middle" }, face).textContent = "?";
  }
}

function peakAt({ from, to }, start, end, peak) {
  const [a, b] = [start, end].map((value) => Math.sqrt(Math.abs(peak - value)));
  return from + (to - from) * Math.max(0.2, Math.min(0.8, a / (a + b) || 0.5));
}
