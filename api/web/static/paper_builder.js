// Building a paper: jump to a fault's line, and warn before the work is lost.
let unsaved = false;

addEventListener("input", () => (unsaved = true));
document.addEventListener("submit", ({ submitter }) => (unsaved = Boolean(submitter?.matches("[data-live-button]"))));
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

addEventListener("click", (event) => {
  const line = Number(event.target.dataset?.line);
  if (!line) return;
  const box = document.getElementById("text");
  const before = box.value.split("\n").slice(0, line);
  const end = before.join("\n").length;
  box.focus();
  box.setSelectionRange(end - before.at(-1).length, end);
});
