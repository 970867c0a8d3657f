// <loadcase-problem>: a problem or an assignment on any page. The server joins this to the pages' scripts, and to STYLES.
"use strict";

const SERVER = new URL((document.currentScript ?? document.querySelector("script[src*='/embed.js']")).src).origin;
const BASE = `${SERVER}/embed`;
const UNREACHABLE = `Loadcase cannot be reached, or it does not allow this site (loadcase serve --allow-origin ${location.origin}).`;

class EmbeddedDesk extends Desk {
  signedOut = "Not saved: this page’s access has run out. Your answers are kept on this device. Reload the page to go on.";
  state = {};
  #turn = 0;

  constructor(element, root) {
    super(root);
    this.element = element;
    root.addEventListener("click", (event) => {
      const link = event.target.closest("a[href^='/']");
      if (!link) return;
      event.preventDefault();
      this.go(() => this.load(link.getAttribute("href")));
    });
    root.addEventListener("submit", (event) => {
      if (event.defaultPrevented) return;
      event.preventDefault();
      this.leave(event.target, event.submitter);
    });
    // To the host's shortcuts, typing here would not look like typing in a box.
    for (const type of ["keydown", "keypress", "keyup"]) {
      root.addEventListener(type, (event) => event.key.length === 1 && event.target.matches("input, textarea, select") && event.stopPropagation());
    }
  }

  tell(name, detail) {
    this.element.dispatchEvent(new CustomEvent(`loadcase-${name}`, { detail, bubbles: true, composed: true }));
  }

  async fetch(address, options) {
    const token = this.element.getAttribute("token");
    const headers = token ? { ...options.headers, authorization: `Bearer ${token}` } : options.headers;
    const response = await fetch(BASE + address, { ...options, headers, credentials: "omit" });
    if (response.status === 401 && this.expired !== token) {
      this.expired = token;
      this.tell("expired", {});
    }
    return response;
  }

  // Shows what the attributes ask for. With `stay`, it first tries the page that it is on, as a renewed token should.
  async open(stay) {
    const turn = ++this.#turn;
    let page = stay && this.address && (await this.load(this.address));
    if (page?.status !== 200) page = await this.#enter();
    if (turn !== this.#turn) return;
    if (page?.status === 200) return this.show(page), this.tell("ready", this.state);
    const message = page?.trouble ?? UNREACHABLE;
    this.work?.stop();
    this.work = null;
    this.root.replaceChildren(alarm(message));
    this.tell("error", { message, status: page?.status ?? 0 });
  }

  #enter() {
    const [token, template, problem, units] = ["token", "template", "problem", "units"].map((name) => this.element.getAttribute(name) ?? "");
    const assignment = token.match(/^embed\.(\d+)\./)?.[1];
    if (assignment) return this.load(`/assignments/${assignment}`, { problem });
    if (token || !template) return { trouble: "This element needs an embed token as its token, or a template for open practice." };
    return this.load(`/open/${encodeURIComponent(template)}?${new URLSearchParams({ units, diagrams: this.element.hasAttribute("diagrams") })}`);
  }

  leave(form, button) {
    const address = form.getAttribute("action");
    return this.go(async () => {
      const page = await ("fetches" in form.dataset ? this.load(address) : this.send(form, button));
      return page?.holdsWork && address.endsWith("/start") && this.element.hasAttribute("problem") ? this.#enter() : page;
    });
  }

  // Moves on to another page, once the server has every draft.
  async go(fetchPage) {
    if (this.going) return;
    this.going = true;
    if (this.work?.drafts?.waiting) await this.work.drafts.save();
    const page = await fetchPage();
    this.going = false;
    if (!page?.content?.dataset.state) return this.#complain(page?.trouble ?? NOT_SENT);
    this.show(page);
    const top = this.root.querySelector(".note.bad, h1, h2");
    top.tabIndex = -1;
    top.focus({ preventScroll: true });
    if (this.root.getBoundingClientRect().top < 0) this.root.scrollIntoView();
  }

  #complain(message) {
    this.root.querySelector(":scope > .note.bad")?.remove();
    this.root.append(alarm(message));
    this.root.lastChild.scrollIntoView({ block: "nearest" });
  }

  show(page, place) {
    const [before, state] = [this.state, JSON.parse(page.content.dataset.state)];
    if (page.url) this.address = page.url.pathname.replace("/embed", "") + page.url.search;
    this.state = state;
    super.show(page, place);
    if (place && state.problem?.submissions > before.problem?.submissions) this.tell("marked", state);
    if (before.open && state.attempt === before.attempt && !state.open) this.tell("finished", state);
  }
}

function alarm(textContent) {
  return Object.assign(document.createElement("p"), { className: "note bad", role: "alert", textContent });
}

class LoadcaseProblem extends HTMLElement {
  static observedAttributes = ["token", "problem", "template", "units", "diagrams"];
  static #sheet = new CSSStyleSheet();
  #changed = new Set();
  #desk;

  // A shadow tree cannot bring a font of its own.
  static install() {
    this.#sheet.replaceSync(STYLES);
    document.fonts.add(new FontFace("Loadcase Math", `url(${SERVER}/embed.woff2)`, { display: "swap" }));
    customElements.define("loadcase-problem", this);
  }

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    const frame = Object.assign(document.createElement("div"), { className: "frame", lang: "en-GB", dir: "ltr" });
    const root = Object.assign(document.createElement("div"), { id: "main", textContent: "Loading…" });
    shadow.adoptedStyleSheets = [LoadcaseProblem.#sheet];
    shadow.appendChild(frame).append(root);
    this.#desk = new EmbeddedDesk(this, root);
  }

  connectedCallback() {
    this.attributeChangedCallback("token", null, "");
  }

  // What is not yet saved stays on the device, and is sent when the work is next shown.
  disconnectedCallback() {
    this.#desk.work?.stop();
  }

  // Changes that are made together open it once.
  attributeChangedCallback(name, before, after) {
    if (before === after) return;
    if (!this.#changed.size) queueMicrotask(() => this.#open());
    this.#changed.add(name);
  }

  #open() {
    if (this.isConnected) this.#desk.open(this.#changed.size === 1 && this.#changed.has("token"));
    this.#changed.clear();
  }
}

if (!customElements.get("loadcase-problem")) LoadcaseProblem.install();
