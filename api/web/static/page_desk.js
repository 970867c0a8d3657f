// The desk on Loadcase's own pages.
"use strict";

class PageDesk extends Desk {
  signedOut = "Not saved: you are no longer signed in here. Your answers are kept on this device. Sign in again in another tab, then reload this page.";

  get address() {
    return location.href;
  }

  fetch(address, options) {
    return fetch(address, options);
  }

  // Called from a timer, as a form ignores this while it is still raising its own event.
  leave(form, button) {
    this.work.leaving = true;
    setTimeout(() => form.requestSubmit(button));
  }

  show(page, place) {
    if (page.url) history.replaceState(null, "", page.url);
    this.root.className = page.content.className;
    super.show(page, place);
  }
}

new PageDesk(document.getElementById("main")).begin();
