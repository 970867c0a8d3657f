// For the pages that a learning platform frames.
"use strict";

document.querySelector("[data-send-at-once]")?.submit();

// The form's ticket serves once, so a second press could only fail.
document.querySelector("[data-once]")?.addEventListener("submit", ({ target: form }) => {
  form.querySelector("button").hidden = true;
  form.querySelector("[role=status]").hidden = false;
});

const finish = document.querySelector("[data-close-registration]");
finish?.addEventListener("click", () => {
  for (const origin of finish.dataset.closeRegistration.split(" ")) {
    (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, origin);
  }
});
