// Working on an attempt: saves as the student types, shows how each answer is read, and runs the quiz's clock.
// An answer is the values of the inputs named by its part's data-field; an `input` event says it has changed.
const attempt = document.getElementById("attempt");
const form = document.getElementById("answers");
const clock = document.getElementById("clock");
const parts = [...(form?.querySelectorAll("[data-field]") ?? [])];
const open = parts.map((part) => part.dataset.field).filter((field) => form.elements[`saved.${field}`]);

const OFFLINE = "Not saved yet: the server cannot be reached. Keep working. Your answers are kept on this device, and are sent as soon as the connection is back.";
const SIGNED_OUT = "Not saved: you are no longer signed in here. Your answers are kept on this device. Sign in again in another tab, then reload this page.";

const valueOf = (field) => new FormData(form).getAll(field).filter(Boolean).join(", ");
const savedBox = (field) => form.elements[`saved.${field}`];

function post(address, fields, accept) {
  const body = new URLSearchParams({ ...fields, csrf: document.querySelector("[name=csrf]").value });
  const signal = AbortSignal.timeout(10000);
  return fetch(address, { method: "POST", body, headers: { accept }, signal, keepalive: `${body}`.length < 30000 });
}

function warn(message) {
  const note = document.getElementById("unsaved");
  if (note.textContent !== message) note.textContent = message;
  note.hidden = !message;
}

// Answers that the server has not confirmed: {field: {text, over}}, kept on the device as well.
// `over` lists what the server may be holding instead. If it holds anything else, that came later, from elsewhere.
const unsent = {};
const storeKey = (field) => `loadcase ${attempt.dataset.store} ${field}`;

function keep(field) {
  try {
    if (unsent[field]) localStorage.setItem(storeKey(field), JSON.stringify(unsent[field]));
    else localStorage.removeItem(storeKey(field));
  } catch {
    // Storage is blocked or full. Saving to the server goes on.
  }
}

function kept(field) {
  try {
    return JSON.parse(localStorage.getItem(storeKey(field)));
  } catch {
    return null;
  }
}

function restore(field) {
  const found = kept(field);
  if (!found?.over.includes(savedBox(field).value)) return keep(field);
  const inputs = [...document.getElementsByName(field)];
  const options = inputs.filter((input) => input.type === "radio" || input.type === "checkbox");
  options.forEach((option) => (option.checked = found.text.split(", ").includes(option.value)));
  if (!options.length) inputs[0].value = found.text;
  inputs[0].dispatchEvent(new Event("input", { bubbles: true }));
}

let saveTimer;
let queue = Promise.resolve();

function saveSoon(milliseconds) {
  saveTimer ??= setTimeout(save, milliseconds);
}

// One request at a time, so that an older answer cannot overtake a newer one. Gives the HTTP status, or 0.
function save() {
  clearTimeout(saveTimer);
  saveTimer = undefined;
  return (queue = queue.then(sendUnsent));
}

async function sendUnsent() {
  const fields = {};
  for (const [field, entry] of Object.entries(unsent)) {
    fields[field] = entry.text;
    entry.over = [...new Set([...entry.over, entry.text])];
    keep(field);
  }
  let status = 0;
  let reply;
  try {
    const response = await post(attempt.dataset.drafts, fields, "application/json");
    reply = await response.json();
    status = response.status;
  } catch {
    // No reply, or one from something in between, such as a wireless network's sign-in page.
  }
  if (status === 200) {
    for (const [field, text] of Object.entries(fields)) {
      savedBox(field).value = text;
      if (unsent[field].text === text) delete unsent[field];
      keep(field);
    }
    if (clock && reply.seconds_left !== undefined) endsAt = performance.now() + 1000 * reply.seconds_left;
  }
  const waiting = Object.keys(unsent).length > 0;
  const passing = status === 0 || status === 429 || status >= 500;
  if (status === 200 || (passing && !waiting)) warn("");
  else if (passing) warn(OFFLINE);
  else warn(status === 401 || status === 403 ? SIGNED_OUT : `Not saved: ${reply.error?.message}.`);
  if (waiting && (passing || status === 200)) saveSoon(passing ? 2000 : 300);
  if (Object.keys(fields).length) showSaving(status !== 200 ? "Not saved" : waiting ? "Saving…" : savedWords());
  return status;
}

const showSaving = (words) => (document.getElementById("saving").textContent = words);
const savedWords = () => (form.elements.key ? "Draft saved" : "All answers saved");
const readingTimers = {};

async function showReading(field) {
  const place = document.getElementById(`${field}-reading`);
  const [, problem, part] = field.match(/^answer\.(\d+)\.(.+)$/);
  const text = valueOf(field);
  if (!place) return;
  let html = "";
  try {
    const address = attempt.dataset.drafts.replace(/drafts$/, `problems/${problem}/reading`);
    const response = text.trim() && (await post(address, { part, text }, "application/json"));
    if (response.ok) html = await response.text();
  } catch {
    // Offline: no reading is better than an old one.
  }
  if (text === valueOf(field)) place.innerHTML = html;
}

function changed(event) {
  const part = event.target.closest("[data-field]");
  const field = part?.dataset.field;
  if (!open.includes(field)) return;
  unsent[field] = { text: valueOf(field), over: unsent[field]?.over ?? [savedBox(field).value] };
  keep(field);
  part.classList.add("edited");
  showSaving("Saving…");
  saveSoon(700);
  clearTimeout(readingTimers[field]);
  readingTimers[field] = setTimeout(showReading, 250, field);
}

// The page is left only once the server has everything, so a lost connection cannot lose the page.
let leaving = false;
let checking = false;

async function submitted(event) {
  if (leaving) return;
  event.preventDefault();
  if (checking) return;
  checking = true;
  const status = await save();
  checking = false;
  if (event.submitter?.matches("[data-only-saves]")) {
    if (status === 200) showSaving(savedWords());
  } else if (status === 0 || status >= 500) {
    warn("That was not sent: the server cannot be reached. Your answers are kept here. Try again when the connection is back.");
    attempt.scrollIntoView({ block: "nearest" });
  } else {
    leaving = true;
    form.requestSubmit(event.submitter);
  }
}

// The clock counts from the server's figure, never from the device's time of day.
let endsAt = clock && performance.now() + 1000 * clock.dataset.seconds;
const secondsLeft = () => Math.max(0, Math.ceil((endsAt - performance.now()) / 1000));
let lastShown;

async function tick() {
  const left = secondsLeft();
  const [hours, minutes, seconds] = [Math.floor(left / 3600), Math.floor(left / 60) % 60, left % 60];
  const two = (number) => String(number).padStart(2, "0");
  const time = hours ? `${hours}:${two(minutes)}:${two(seconds)}` : `${minutes}:${two(seconds)}`;
  clock.textContent = !left ? "Time is up" : hours >= 48 ? `${Math.floor(hours / 24)} days left` : `${time} left`;
  clock.classList.toggle("short", left <= 300);
  const passed = [60, 300].find((mark) => left <= mark && lastShown > mark);
  if (passed) document.getElementById("clock-warning").textContent = passed === 60 ? "One minute left" : "Five minutes left";
  lastShown = left;
  if (form) form.inert = !left;
  if (left) return setTimeout(tick, 250);
  await save();
  if (secondsLeft()) return tick();
  setTimeout(showEnd, 2000);
}

// The server allows a few seconds' grace, so its page is asked for until it shows the quiz as closed.
async function showEnd() {
  try {
    const page = await (await fetch(location.href)).text();
    if (!page.includes('id="clock"')) return location.reload();
  } catch {
    warn("Time is up, and the server cannot be reached. The answers that were saved are handed in for you.");
  }
  tick();
}

function tellOfLost() {
  const lost = parts.map((part) => [part.dataset.field, kept(part.dataset.field)]).filter(([field, found]) => {
    const shown = [...document.getElementsByName(field)].filter((input) => input.checked || ["text", "textarea"].includes(input.type));
    return found?.text && !open.includes(field) && found.text !== shown.map((input) => input.value).join(", ");
  });
  const texts = lost.map(([, found]) => `“${found.text.slice(0, 80)}”`).join(", ");
  if (texts) warn(`Typed on this device, but not received in time: ${texts}. Tell your lecturer if your connection failed.`);
}

if (attempt && form) {
  form.addEventListener("input", changed);
  form.addEventListener("submit", submitted);
  open.forEach(restore);
  open.filter((field) => valueOf(field) && !form.querySelector(`[data-field="${field}"] .verdict`)).forEach(showReading);
  tellOfLost();
  addEventListener("pageshow", () => (leaving = false));
  addEventListener("beforeunload", (event) => {
    if (Object.keys(unsent).length && !leaving && !form.inert) {
      save();
      event.preventDefault();
    }
  });
}
if (clock || open.length) {
  const catchUp = () => (clock || Object.keys(unsent).length) && save();
  addEventListener("online", catchUp);
  document.addEventListener("visibilitychange", catchUp);
}
if (clock) {
  tick();
  setInterval(save, 60000);
}
