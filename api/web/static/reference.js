// Searches the API's reference, and sends its forms. The page can be read without this.
"use strict";

for (const each of document.querySelectorAll("[data-needs-script]")) each.hidden = false;

const search = document.getElementById("find");
function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const entry of document.querySelectorAll("details")) {
    const text = (entry.children[0].textContent + entry.children[1].textContent).toLowerCase();
    entry.hidden = !words.every((word) => text.includes(word));
  }
  for (const section of document.querySelectorAll("section")) {
    section.hidden = words.length > 0 && !section.querySelector("details:not([hidden])");
  }
}
search.addEventListener("input", filter);

function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  if (target.closest("[hidden]")) {
    search.value = "";
    filter();
  }
  if (target.matches("details")) target.open = true;
  target.scrollIntoView();
}
reveal(location.hash);
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("click", (event) => event.target.matches("a[href^='#']") && reveal(event.target.hash));

function requestFrom(form) {
  const query = new URLSearchParams();
  const headers = new Headers();
  let path = form.dataset.path;
  for (const { value, dataset } of form.querySelectorAll("[data-in]")) {
    if (!value) continue;
    if (dataset.in === "path") path = path.replace(`{${dataset.name}}`, encodeURIComponent(value));
    else (dataset.in === "header" ? headers : query).append(dataset.name, value);
  }
  const token = document.getElementById("bearer").value.trim();
  if (token) headers.set("Authorization", `Bearer ${token}`);
  if (form.dataset.type) headers.set("Content-Type", form.dataset.type);
  const body = form.querySelector("[type=file]")?.files[0] ?? form.querySelector("textarea")?.value;
  const address = `${path}?${query}`.replace(/\?$/, "");
  return new Request(address, { method: form.dataset.method, headers, body, credentials: "omit" });
}

async function show(reply, status, output) {
  const type = reply.headers.get("content-type") ?? "";
  const fileName = /filename="(.+)"/.exec(reply.headers.get("content-disposition") ?? "")?.[1];
  const content = await reply.blob();
  const text = /^text\/|json/.test(type) ? await content.text() : "";
  output.textContent = text && type.includes("json") ? JSON.stringify(JSON.parse(text), null, 2) : text;
  output.hidden = !text;
  status.textContent = `${reply.status} ${reply.statusText} `;
  if (fileName) {
    const link = { href: URL.createObjectURL(content), download: fileName, textContent: `Save ${fileName}` };
    status.append(Object.assign(document.createElement("a"), link));
  }
}

addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = event.target;
  const [status, output] = [form.querySelector("[role=status]"), form.querySelector("pre")];
  if (form.ariaBusy || (form.dataset.method === "DELETE" && !confirm("This request is real. Send it?"))) return;
  form.ariaBusy = "true";
  try {
    await show(await fetch(requestFrom(form)), status, output);
  } catch (error) {
    output.hidden = true;
    status.textContent = `It could not be sent: ${error.message}`;
  }
  form.ariaBusy = null;
});
