// Where a student's work lies: a page's main region, or an element on another site. It fetches pages and shows them.
// Each kind of desk supplies `fetch(address, options)`, `leave(form, button)`, `signedOut` and `address`.
"use strict";

class Desk {
  sketches = [];

  constructor(root) {
    this.root = root;
    root.addEventListener("click", ({ target }) => {
      const button = target.closest("[data-peek]");
      if (button) peek(button)?.querySelector(".figure, p")?.scrollIntoView({ block: "nearest" });
      target.closest("[data-dismiss]")?.closest(".note").remove();
    });
  }

  // Brings what is on the desk to life.
  begin() {
    this.root.querySelectorAll("[data-peek]").forEach((button) => (button.hidden = false));
    this.sketches = [...this.root.querySelectorAll(".sketch")].map((root) => new Sketch(root));
    this.work = this.root.querySelector("#attempt") && new Work(this);
  }

  // A POST if there are fields, and otherwise a GET.
  request(address, fields, accept, seconds = 10) {
    const options = { headers: { accept }, signal: AbortSignal.timeout(1000 * seconds) };
    if (!fields) return this.fetch(address, options);
    const body = new URLSearchParams(fields);
    const token = this.root.getRootNode().querySelector("[name=csrf]")?.value;
    if (token) body.set("csrf", token);
    return this.fetch(address, { ...options, method: "POST", body, keepalive: `${body}`.length < 30000 });
  }

  // Null if nothing came, or nothing of ours.
  async load(address, fields) {
    try {
      const response = await this.request(address, fields, "text/html", 30);
      const text = await response.text();
      const content = new DOMParser().parseFromString(text, "text/html").querySelector("#main");
      const busy = [429, 503].includes(response.status) && response.headers.get("content-type")?.startsWith("text/plain");
      if (!content && !busy) return null;
      const trouble = response.ok ? this.signedOut : busy ? text : content.querySelector("p")?.textContent;
      // A refusal is shown at the address that was posted to, which cannot be fetched again.
      const url = response.redirected || !fields ? new URL(response.url) : null;
      return { content, url, trouble, status: response.status, holdsWork: Boolean(content?.querySelector("#attempt")) };
    } catch {
      return null;
    }
  }

  send(form, button) {
    const fields = [...new FormData(form), ...(button?.name ? [[button.name, button.value]] : [])];
    return this.load(button?.getAttribute("formaction") ?? form.getAttribute("action"), fields);
  }

  show({ content }, place) {
    this.work?.stop();
    this.root.replaceChildren(...content.childNodes);
    this.begin();
    place?.resume();
  }
}
