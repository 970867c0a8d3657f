// Numbers the lines of the template editor, and marks those at which the check found a fault.
const text = document.getElementById("text");
const lines = document.querySelector(".numbered .lines");
const sample = document.getElementById("sample");
const here = document.getElementById("fault-here");
let faults = new Map();

function draw() {
  const count = text.value.split("\n").length;
  // A line added or removed moves those below it, so the marks wait for the next check.
  if (lines.children.length && count !== lines.children.length) faults = new Map();
  while (lines.children.length > count) lines.lastChild.remove();
  while (lines.children.length < count) {
    lines.appendChild(document.createElement("div")).dataset.number = lines.children.length;
  }
  [...lines.children].forEach((line, index) => line.classList.toggle("faulty", faults.has(index + 1)));
  follow();
}

function follow() {
  lines.scrollTop = text.scrollTop;
  const said = faults.get(text.value.slice(0, text.selectionStart).split("\n").length) ?? "";
  if (here.textContent !== said) here.textContent = said;
}

function readFaults() {
  faults = new Map();
  for (const link of sample.querySelectorAll("[data-line]")) {
    const line = Number(link.dataset.line);
    faults.set(line, `${faults.get(line) ?? ""} ${link.parentElement.textContent}`.trim());
  }
  draw();
}

text.addEventListener("input", draw);
for (const name of ["scroll", "keyup", "click", "select"]) text.addEventListener(name, follow);
new MutationObserver(readFaults).observe(sample, { childList: true });
readFaults();
