// One showing of a student's work: reads answers as they are typed, submits them in place, and takes up corrections.
"use strict";

const NOT_SENT = "That was not sent: the server cannot be reached. Your answers are kept here. Try again when the connection is back.";
const NEWS_MILLISECONDS = 30000;

class Work {
  #ending = new AbortController();
  #readingTimers = {};

  constructor(desk) {
    this.desk = desk;
    this.heading = this.find("#attempt");
    this.form = this.find("#answers");
    this.parts = [...(this.form?.querySelectorAll("[data-field]") ?? [])];
    const fields = this.parts.map((part) => part.dataset.field);
    this.open = fields.filter((field) => this.savedBox(field));
    this.amended = JSON.parse(this.heading.dataset.amended ?? "{}");
    // Open practice stores nothing, so it has no drafts.
    this.drafts = this.heading.dataset.drafts ? new Drafts(this) : null;
    this.clock = this.find("#clock") && new Clock(this, this.find("#clock"));
    if (this.form) this.#listenToForm();
    if (this.drafts) {
      this.open.forEach((field) => this.drafts.restore(field));
      this.drafts.tellOfLost(fields.filter((field) => !this.open.includes(field)));
      if (this.clock || this.open.length) this.#keepInTouch();
    }
    this.parts.filter((part) => this.valueOf(part.dataset.field)).forEach((part) => this.#read(part));
  }

  get stopped() {
    return this.#ending.signal.aborted;
  }

  stop() {
    this.#ending.abort();
    [this.poll, ...Object.values(this.#readingTimers)].forEach((timer) => clearTimeout(timer));
  }

  find(selector) {
    return this.desk.root.querySelector(selector);
  }

  inputs(field) {
    return [...this.form.elements].filter((input) => input.name === field);
  }

  savedBox(field) {
    return this.form.elements[`saved.${field}`];
  }

  valueOf(field) {
    const given = this.inputs(field).filter((input) => input.checked || !["radio", "checkbox"].includes(input.type));
    return given.map((input) => input.value).filter(Boolean).join(", ");
  }

  warn(message) {
    const note = this.heading.querySelector("#unsaved");
    if (note.textContent !== message) note.textContent = message;
    note.hidden = !message;
  }

  #listen(target, type, act) {
    target.addEventListener(type, act, { signal: this.#ending.signal });
  }

  #listenToForm() {
    this.#listen(this.form, "input", (event) => this.#changed(event.target.closest("[data-field]")));
    this.#listen(this.form, "submit", (event) => this.#submitted(event));
    this.#listen(window, "pageshow", () => (this.leaving = false));
    this.#listen(window, "beforeunload", (event) => {
      if (!this.drafts?.waiting || this.leaving || this.form.inert) return;
      this.drafts.save();
      event.preventDefault();
    });
  }

  #keepInTouch() {
    const catchUp = () => this.drafts.save();
    // Saving brings no news, so one who never stops typing needs a second request.
    const askForNews = async () => (this.drafts.waiting && (await catchUp()), catchUp());
    this.#listen(window, "online", askForNews);
    this.#listen(document, "visibilitychange", askForNews);
    this.poll = setInterval(() => (this.clock || !document.hidden) && askForNews(), NEWS_MILLISECONDS);
  }

  #changed(part) {
    const field = part?.dataset.field;
    if (!this.open.includes(field)) return;
    part.classList.add("edited");
    this.drafts?.changed(field);
    clearTimeout(this.#readingTimers[field]);
    this.#readingTimers[field] = setTimeout(() => this.#read(part), 250);
  }

  // Shows how an answer is read, unless its verdict says so already, and tells the diagrams below it how large it is.
  async #read(part) {
    const { field } = part.dataset;
    const [, problem, name] = field.match(/^answer\.(\d+)\.(.+)$/);
    const [text, place] = [this.valueOf(field), part.querySelector(".reading")];
    const shown = place && (part.matches(".edited") || !part.querySelector(".verdict"));
    const sketches = this.desk.sketches.filter((each) => part.matches(".number") && each.drawsFrom(part));
    if (!shown && !sketches.length) return;
    const drawn = sketches.map(({ data }) => [["unit", data.unit], ["decimal_mark", data.decimalMark]]).flat();
    const reading = document.createElement("template");
    try {
      const reader = part.querySelector("[data-reader]")?.dataset.reader;
      const address = reader ? "/reading" : this.heading.dataset.reading.replace("{problem}", problem);
      const fields = [reader ? ["reader", reader] : ["part", name], ["text", text], ...drawn];
      const response = text.trim() && (await this.desk.request(address, fields, "application/json"));
      if (response.ok) reading.innerHTML = await response.text();
    } catch {
      // Offline: no reading is better than an old one.
    }
    if (text !== this.valueOf(field)) return;
    part.dataset.sizes = reading.content.querySelector("[data-sizes]")?.dataset.sizes ?? "{}";
    sketches.forEach((each) => each.draw());
    if (shown) place.replaceChildren(reading.content);
  }

  // Nothing is sent, and the page is not left, until the server has every draft.
  async #submitted(event) {
    if (this.leaving) return;
    event.preventDefault();
    if (this.busy) return;
    this.busy = true;
    const button = event.submitter;
    const place = new Place(this.desk.root, button?.hidden ? this.form.getRootNode().activeElement : button);
    try {
      const status = this.drafts ? await this.drafts.save() : 200;
      if (button?.matches("[data-only-saves]")) {
        if (status === 200) this.drafts.show(this.drafts.savedWords);
      } else if (status === 0 || status >= 500) this.warn(NOT_SENT);
      else if (status === 401 || status === 403) this.warn(this.desk.signedOut);
      else if (button?.name === "then") await this.desk.leave(this.form, button);
      else await (this.drafts ? this.drafts.inTurn(() => this.#send(button, place)) : this.#send(button, place));
    } finally {
      this.busy = false;
    }
  }

  async #send(button, place) {
    const page = await this.desk.send(this.form, button);
    if (page?.holdsWork) this.desk.show(page, place);
    else this.warn(page?.trouble ?? NOT_SENT);
  }

  // What the server says with each save, and when it is asked for news.
  heard({ seconds_left: seconds, amended }) {
    if (seconds !== undefined) this.clock?.set(seconds);
    const problems = Object.keys({ ...amended, ...this.amended });
    const changed = amended ? problems.filter((problem) => amended[problem] !== this.amended[problem]) : [];
    if (changed.length) this.#takeUp(changed, amended);
  }

  // Only the lecturer's words are replaced, so that the box that is being typed in is not disturbed.
  async #takeUp(problems, amended) {
    const page = await this.desk.load(this.desk.address);
    if (this.stopped || !page?.holdsWork) return;
    this.amended = amended;
    const place = new Place(this.desk.root, this.heading.getRootNode().activeElement);
    for (const old of this.desk.root.querySelectorAll("[data-wording]")) {
      const fresh = page.content.querySelector(`#${CSS.escape(old.id)}`);
      if (fresh) old.replaceChildren(...fresh.childNodes);
    }
    this.desk.root.querySelectorAll("[data-peek][aria-expanded=true]").forEach((button) => (peek(button), peek(button)));
    const news = this.find("#amended");
    news.append(...problems.flatMap((problem) => page.content.querySelector(`#amendment-${problem}`)?.content ?? []));
    place.keep();
  }
}
