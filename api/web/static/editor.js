// The editors of templates and blueprints: jump to a fault's line, and warn before unsaved text is lost.
const text = document.getElementById("text");
let saving = false;

document.addEventListener("submit", ({ submitter }) => (saving = submitter?.matches("[value=save], [data-keeps-text]")));
addEventListener("beforeunload", (event) => {
  if (!saving && text.value !== text.defaultValue) event.preventDefault();
});

addEventListener("click", (event) => {
  const line = Number(event.target.dataset?.line);
  if (!line) return;
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  text.scrollTop = ((line - 5) / lines.length) * text.scrollHeight;
});

// A file is added as soon as it is chosen.
const attach = document.getElementById("attach");
if (attach) {
  attach.hidden = true;
  document.getElementById("files").addEventListener("change", () => attach.form.requestSubmit(attach));
}

document.getElementById("check")?.click();
