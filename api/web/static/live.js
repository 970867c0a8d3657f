// Fetches the page that a search, a button or a link would lead to, and swaps in its [data-swap] regions.
let latest = 0;
let timer;
let presses = Promise.resolve();

async function swap(address, options, pressed) {
  const mine = ++latest;
  const regions = [...document.querySelectorAll(pressed ? "[data-swap]" : "[data-swap='']")];
  regions.forEach((region) => region.setAttribute("aria-busy", "true"));
  let page, trouble;
  try {
    page = new DOMParser().parseFromString(await (await fetch(address, options)).text(), "text/html");
    const missing = regions.some((region) => !page.getElementById(region.id));
    trouble = page.querySelector("main > .note.bad") ?? (missing && page.querySelector("main p"));
    trouble = trouble ? trouble.textContent : missing && "You have been signed out. Sign in again in another tab.";
  } catch {
    trouble = "The server could not be reached. What you have typed is still here.";
  }
  if (mine !== latest && !pressed) return;
  regions.forEach((region) => region.removeAttribute("aria-busy"));
  report(trouble);
  if (trouble) return;
  for (const region of regions) replace(region, page.getElementById(region.id));
  if (!options) history.replaceState(null, "", address.split("#")[0]);
}

function replace(region, fresh) {
  const focused = region.contains(document.activeElement) && document.activeElement;
  const scrolled = region.querySelector(".scrolling")?.scrollTop;
  region.replaceChildren(...fresh.childNodes);
  if (!focused) return;
  region.querySelector(".scrolling")?.scrollTo(0, scrolled);
  (document.getElementById(focused.id) ?? region).focus({ preventScroll: true });
}

function report(trouble) {
  document.querySelector("main > .note.bad")?.remove();
  if (!trouble) return;
  const note = Object.assign(document.createElement("p"), { className: "note bad", role: "alert", textContent: trouble });
  document.querySelector("main").prepend(note);
}

function send(form, pressed) {
  clearTimeout(timer);
  const body = new URLSearchParams(new FormData(form));
  if (pressed?.name) body.append(pressed.name, pressed.value);
  const address = form.getAttribute("action");
  return form.method === "get" ? swap(`${address}?${body}`) : swap(address, { method: "POST", body }, pressed?.name);
}

addEventListener("input", (event) => {
  const live = event.target.closest("[data-live]");
  if (!live) return;
  clearTimeout(timer);
  timer = setTimeout(() => send(event.target.form), live.dataset.live || 200);
});

document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  if (submitter?.matches("[data-live-button]")) {
    event.preventDefault();
    // One at a time, so that each press starts from the list that the last one left.
    presses = presses.then(() => send(form, submitter));
  } else if (document.querySelector("[data-swap='on-press'][aria-busy]")) {
    event.preventDefault();
    presses.then(() => setTimeout(() => form.requestSubmit(submitter)));
  }
});

addEventListener("click", async (event) => {
  const link = event.target.closest("[data-live-link]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  await swap(link.href);
  const target = document.querySelector(link.hash);
  if (target.getBoundingClientRect().top > innerHeight / 2) target.scrollIntoView();
});
