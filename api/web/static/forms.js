// Small comforts for every page. Each form works without them.
"use strict";

// A sign-in link's code moves from the address into its box, and so out of the history.
function takeCodeFromLink() {
  const box = document.querySelector("[data-from-link]");
  if (!box || !/^#[\w-]{20,}$/.test(location.hash)) return;
  box.value = location.hash.slice(1);
  history.replaceState(null, "", location.pathname + location.search);
  (box.form.querySelector("input:invalid") ?? box.form.querySelector("button")).focus();
}
takeCodeFromLink();
addEventListener("hashchange", takeCodeFromLink);

// A second press would throw away the first reply, which may hold links that are shown only once.
const sentAt = new WeakMap();
addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented) return;
  const again = performance.now() - (sentAt.get(event.submitter ?? form) ?? -Infinity) < 5000;
  if (again || (form.dataset.confirm && !confirm(form.dataset.confirm))) event.preventDefault();
  else sentAt.set(event.submitter ?? form, performance.now());
});

for (const select of document.querySelectorAll("[data-own-zone] select")) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
}

for (const input of document.querySelectorAll("[data-most-bytes]")) {
  input.addEventListener("change", () => {
    input.setCustomValidity(input.files[0]?.size > input.dataset.mostBytes ? "This file is too large." : "");
  });
}

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}
