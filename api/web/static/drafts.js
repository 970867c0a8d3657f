// Saves answers as they are typed, and keeps on the device whatever the server has not confirmed.
// An answer is the values of the inputs named by its part's data-field; an `input` event says it has changed.
"use strict";

const OFFLINE = "Not saved yet: the server cannot be reached. Keep working. Your answers are kept on this device, and are sent as soon as the connection is back.";

// Stands in for the device's storage where that is blocked or full.
const remembered = new Map();

class Drafts {
  // {field: {text, over}}. `over` lists what the server may be holding instead.
  // If it holds anything else, that came later, from elsewhere.
  unsent = {};
  queue = Promise.resolve();

  constructor(work) {
    this.work = work;
  }

  get waiting() {
    return Object.keys(this.unsent).length > 0;
  }

  key(field) {
    return `loadcase ${this.work.heading.dataset.store} ${field}`;
  }

  keep(field) {
    const [key, entry] = [this.key(field), this.unsent[field]];
    remembered.delete(key);
    try {
      if (entry) localStorage.setItem(key, JSON.stringify(entry));
      else localStorage.removeItem(key);
    } catch {
      if (entry) remembered.set(key, entry);
    }
  }

  kept(field) {
    try {
      return remembered.get(this.key(field)) ?? JSON.parse(localStorage.getItem(this.key(field)));
    } catch {
      return null;
    }
  }

  // Puts back into its box an answer that never reached the server.
  restore(field) {
    const found = this.kept(field);
    if (!found?.over.includes(this.work.savedBox(field).value)) return this.keep(field);
    const inputs = this.work.inputs(field);
    const options = inputs.filter((input) => input.type === "radio" || input.type === "checkbox");
    options.forEach((option) => (option.checked = found.text.split(", ").includes(option.value)));
    if (!options.length) inputs[0].value = found.text;
    inputs[0].dispatchEvent(new Event("input", { bubbles: true }));
  }

  changed(field) {
    const over = this.unsent[field]?.over ?? [this.work.savedBox(field).value];
    this.unsent[field] = { text: this.work.valueOf(field), over };
    this.keep(field);
    this.show("Saving…");
    this.saveSoon(700);
  }

  saveSoon(milliseconds) {
    this.timer ??= setTimeout(() => this.save(), milliseconds);
  }

  // Gives the HTTP status, or 0. With nothing to save, it fetches the news.
  save() {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.inTurn(() => this.send());
  }

  // One request at a time, so that an older answer cannot overtake a newer one.
  inTurn(task) {
    const done = this.queue.then(() => (this.work.stopped ? 0 : task()));
    this.queue = done.catch(() => {});
    return done;
  }

  async send() {
    const { work, unsent } = this;
    const fields = {};
    for (const [field, entry] of Object.entries(unsent)) {
      fields[field] = entry.text;
      entry.over = [...new Set([...entry.over, entry.text])];
      this.keep(field);
    }
    let status = 0;
    let reply;
    try {
      const response = await work.desk.request(work.heading.dataset.drafts, fields, "application/json");
      reply = await response.json();
      status = response.status;
    } catch {
      // No reply, or one from something in between, such as a wireless network's sign-in page.
    }
    if (work.stopped) return status;
    if (status === 200) {
      for (const [field, text] of Object.entries(fields)) {
        work.savedBox(field).value = text;
        if (unsent[field].text === text) delete unsent[field];
        this.keep(field);
      }
      work.heard(reply);
    }
    const [passing, sentAny] = [status === 0 || status === 429 || status >= 500, Object.keys(fields).length > 0];
    if (status === 200 || (passing && !this.waiting)) work.warn("");
    else if (passing) work.warn(OFFLINE);
    else work.warn(status === 401 || status === 403 ? work.desk.signedOut : `Not saved: ${reply.error?.message}.`);
    if (this.waiting && (passing || status === 200)) this.saveSoon(passing ? 2000 : 300);
    if (sentAny) this.show(status !== 200 ? "Not saved" : this.waiting ? "Saving…" : this.savedWords);
    return status;
  }

  get savedWords() {
    return this.work.form.elements.key ? "Draft saved" : "All answers saved";
  }

  show(words) {
    this.work.find("#saving").textContent = words;
  }

  // Once the work has closed: what was typed here and is not what the server received.
  tellOfLost(closedFields) {
    const lines = (text) => text.replaceAll("\r\n", "\n").trim();
    const lost = closedFields.map((field) => [field, this.kept(field)?.text]);
    const texts = lost
      .filter(([field, text]) => text && lines(text) !== lines(this.work.valueOf(field)))
      .map(([, text]) => `“${text}”`);
    if (texts.length) this.work.warn(`Typed on this device, but not received in time: ${texts.join(", ")}. Tell your lecturer if your connection failed.`);
  }
}
