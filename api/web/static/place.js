// Keeps a student's place on a long page, and brings the question to where they are.
"use strict";

// The part, or the row of buttons, that was being used. It is found again by its id once the page has been replaced.
class Place {
  constructor(root, element) {
    const anchor = root.contains(element) ? element.closest("[data-place]") : null;
    Object.assign(this, { root, id: anchor?.id, top: anchor?.getBoundingClientRect().top });
    this.focusedId = element?.id;
    this.leadsTo = element?.dataset.leadsTo;
  }

  #find(id) {
    return id ? this.root.querySelector(`#${CSS.escape(id)}`) : null;
  }

  // Scrolls it back to where it was on the screen.
  keep() {
    const anchor = this.#find(this.id);
    if (anchor) scrollerOf(anchor).scrollBy({ top: anchor.getBoundingClientRect().top - this.top, behavior: "instant" });
    return anchor;
  }

  // Moves the focus to what the press brought, so that it is seen and read out.
  resume() {
    const anchor = this.keep();
    const refusal = this.root.querySelector(".note.bad");
    const target = refusal ?? this.#find(this.leadsTo) ?? anchor?.querySelector(".verdict, .receipt") ?? anchor;
    if (!target) return;
    const box = this.#find(this.focusedId);
    target.tabIndex = -1;
    (box?.matches("input:enabled") && !refusal ? box : target).focus({ preventScroll: true });
    const tall = target.offsetHeight > innerHeight / 2;
    if (target !== anchor) target.scrollIntoView({ block: tall && this.leadsTo ? "start" : "nearest" });
  }
}

// A page that embeds a problem may scroll in a panel of its own.
function scrollerOf(element) {
  for (let each = element; each && each !== document.body; each = each.parentElement ?? each.getRootNode().host) {
    if (each.scrollHeight > each.clientHeight && /auto|scroll/.test(getComputedStyle(each).overflowY)) return each;
  }
  return window;
}

// Shows the figure and the statement under the part whose button was pressed, or puts them away.
function peek(button) {
  const shown = button.closest(".part").querySelector(".peek");
  button.setAttribute("aria-expanded", !shown);
  if (shown) return shown.remove();
  const copy = Object.assign(document.createElement("div"), { className: "peek" });
  copy.append(...button.closest(".problem").querySelector(".statement").cloneNode(true).childNodes);
  copy.prepend(...copy.querySelectorAll(".figure"));
  button.parentElement.after(copy);
  return copy;
}
