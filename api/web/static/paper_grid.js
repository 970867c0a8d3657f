// The grid of marks: moves by keyboard, saves each cell as it is typed, and brings in what other markers have saved.
const PAUSE = 800;
const POLL = 10_000;
const JSON_ONLY = { Accept: "application/json" };
const grid = document.getElementById("grid");
const status = document.getElementById("saving");
const rows = [...grid.querySelectorAll("tbody tr")];
const boxesIn = (row) => [...row.querySelectorAll("select, input[name^='mark.']")];
const seenIn = (box) => box.nextElementSibling;
const isTyped = (box) => box.matches("input") && box.value.trim() !== seenIn(box).value;
const timers = new Map();
let queue = Promise.resolve();
let saves = 0;

function say(text, isBad = false) {
  status.textContent = text;
  status.classList.toggle("unread", isBad);
}

// What is being typed is left alone. Its `was` stays too, so that the server can tell if it has been overtaken.
function show(row, fresh) {
  for (const box of boxesIn(row)) {
    if (box.matches("select")) {
      if (fresh.total !== null && box !== document.activeElement) box.value = fresh.code;
      continue;
    }
    const cell = fresh.cells[box.name.slice("mark.".length)];
    const mark = String(cell?.mark ?? "");
    if (!isTyped(box) && seenIn(box).value !== mark) box.value = seenIn(box).value = mark;
    box.classList.toggle("uncounted", cell?.counted === false);
    box.readOnly = Boolean(cell?.fixed);
  }
  row.querySelector("[data-total]").textContent = fresh.total === null ? "" : Math.round(fresh.total * 100) / 100;
  row.querySelector("[data-note]").textContent = fresh.total === null ? "Missing" : fresh.blanks ? `${fresh.blanks} blank` : "";
}

async function send(box) {
  const [row, typed] = [box.closest("tr"), box.value];
  if (box.matches("input") && !isTyped(box)) return box.removeAttribute("aria-invalid");
  const whole = new FormData(box.form);
  const body = new URLSearchParams(["csrf", "student", "code"].map((name) => [name, whole.get(name) ?? ""]));
  if (box.matches("input")) [box, seenIn(box)].forEach((each) => body.append(each.name, each.value));
  saves++;
  say("Saving…");
  let reply, answer;
  try {
    reply = await fetch(box.form.action, { method: "POST", body, headers: JSON_ONLY });
    answer = await reply.json();
  } catch {
    reply = null;
  }
  saves++;
  if (!reply || reply.status >= 500 || reply.status === 429) {
    say("The server could not be reached. Your marks are still here, and will be sent again.", true);
    return saveSoon(box, 3000);
  }
  if (!reply.ok) {
    box.setAttribute("aria-invalid", "true");
    if (answer.error.code === "changed") await takeBack(box);
    return say(`${row.querySelector("bdi").textContent}: ${answer.error.message}.`, true);
  }
  box.removeAttribute("aria-invalid");
  if (box.matches("input")) {
    seenIn(box).value = String(answer.cells[box.name.slice("mark.".length)]?.mark ?? "");
    // "4." may be on its way to "4.5", so a cell is tidied only once it has been left.
    if (box.value === typed && box !== document.activeElement) box.value = seenIn(box).value;
  }
  show(row, answer);
  count();
  const refused = grid.querySelectorAll("[aria-invalid]").length;
  say(refused ? `Saved, but for ${refused} in red.` : "Saved.", refused > 0);
}

// Another marker got there first: show their mark, so that typing over it is a choice.
async function takeBack(box) {
  box.value = seenIn(box).value;
  await refresh();
}

function save(box) {
  clearTimeout(timers.get(box));
  queue = queue.then(() => send(box));
}

function saveSoon(box, pause = PAUSE) {
  clearTimeout(timers.get(box));
  timers.set(box, setTimeout(() => save(box), pause));
}

let missing;
function count() {
  if (!missing) return;
  for (const row of rows) missing.ids[row.querySelector("[data-total]").textContent ? "delete" : "add"](row.dataset.student);
  const ids = [...missing.ids].sort();
  const listed = ids.length ? `: ${ids.slice(0, 20).join(", ")}${ids.length > 20 ? "…" : ""}` : "";
  document.getElementById("missing").textContent = `${ids.length} of ${missing.of} missing${listed}`;
}

async function refresh() {
  const before = saves;
  const fresh = await fetch(location.href, { headers: JSON_ONLY }).then((reply) => reply.json()).catch(() => ({}));
  // A reply that crossed with a save may be older than it.
  if (!fresh.items || saves !== before) return;
  const byStudent = new Map(fresh.items.map((each) => [each.student, each]));
  for (const row of rows) if (byStudent.has(row.dataset.student)) show(row, byStudent.get(row.dataset.student));
  missing = { ids: new Set(fresh.missing), of: fresh.total };
  count();
}

grid.addEventListener("input", ({ target }) => {
  if (!target.matches("select")) return saveSoon(target);
  // Marks that were typed before the set was chosen can now be saved.
  [target, ...boxesIn(target.closest("tr")).filter(isTyped)].forEach(save);
});
grid.addEventListener("focusout", ({ target }) => target.name?.startsWith("mark.") && save(target));
grid.addEventListener("focusin", ({ target }) => target.select?.());
grid.addEventListener("submit", (event) => event.preventDefault());

grid.addEventListener("keydown", (event) => {
  const { target: box, key } = event;
  if (!box.matches("select, input") || event.altKey || event.ctrlKey || event.metaKey) return;
  const row = box.closest("tr");
  const allChosen = box.matches("select") || box.selectionEnd - box.selectionStart === box.value.length;
  const moves = {
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowDown: [1, 0],
    ArrowUp: [-1, 0],
    ArrowLeft: (allChosen || box.selectionStart === 0) && [0, -1],
    ArrowRight: (allChosen || box.selectionStart === box.value.length) && [0, 1],
  };
  if (!moves[key]) return;
  event.preventDefault();
  const [down, along] = moves[key];
  const next = rows[rows.indexOf(row) + down];
  const onward = next && boxesIn(next)[boxesIn(row).indexOf(box) + along];
  onward ? onward.focus() : save(box);
});

addEventListener("beforeunload", (event) => rows.flatMap(boxesIn).some(isTyped) && event.preventDefault());
setInterval(() => document.hidden || refresh(), POLL);
refresh();
