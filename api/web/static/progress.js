// Keeps each [data-unfinished] region in step with the server until its print run or export has ended.
async function look() {
  const regions = [...document.querySelectorAll("[data-unfinished]")];
  if (!regions.length) return;
  try {
    const reply = await fetch(location.href);
    if (reply.status >= 500) throw new Error(reply.statusText);
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    for (const region of regions) update(region, page.getElementById(region.id));
  } catch {
    // The server may be restarting, after which it takes the job up again.
  }
  setTimeout(look, 1500);
}

function update(region, fresh) {
  if (!fresh) {
    delete region.dataset.unfinished;
    region.textContent = "This has been deleted, or you have been signed out. Reload the page.";
    return;
  }
  region.replaceWith(fresh);
  if (fresh.dataset.ended) document.getElementById("ended").textContent = fresh.dataset.ended;
}

setTimeout(look, 1000);
