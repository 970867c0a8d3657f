"""Two ways to visit the pages: a real browser, and a client that sends forms as one would."""

import re
import threading
import time
from contextlib import contextmanager

import uvicorn
from fastapi.testclient import TestClient

from api.server import address_of, listen

DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 360, "height": 740}


@contextmanager
def serving(app):
    """In a thread of this process, so that the test can move the site's clock."""
    server = uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=1))
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            # Starting up starts the outbox, which the test may be about to stop.
            while thread.is_alive() and not server.started:
                time.sleep(0.01)
            yield address_of(listener)
        finally:
            server.should_exit = True
            thread.join()


class Browsing:
    """On leaving, fails if a script threw or raised an alert, the policy was broken, or another site was asked."""

    def __init__(self, chromium, address, *others):
        self.others = others
        self.chromium, self.address, self.faults, self.requests, self._contexts = chromium, address, [], [], []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for context in self._contexts:
            context.close()
        assert not self.faults
        assert all(request.url.startswith((self.address, *self.others, "data:")) for request in self.requests)

    def open(self, code=None, **options):
        """A browser of somebody's own, signed in by their link."""
        context = self.chromium.new_context(**{"base_url": self.address, "viewport": DESKTOP, **options})
        self._contexts.append(context)
        context.on("weberror", lambda error: self.faults.append(error.error.stack))
        context.on("console", lambda said: "Content Security Policy" in said.text and self.faults.append(said.text))
        context.on("dialog", lambda box: (box.type == "alert" and self.faults.append(box.message), box.accept()))
        context.on("request", lambda request: self.requests.append(request))
        page = context.new_page()
        if code:
            page.goto(f"/sign-in#{code}")
            if options.get("java_script_enabled") is False:
                page.get_by_label("Your code or link").fill(page.url)
            press(page, "Sign in")
            page.wait_for_url(lambda url: "/sign-in" not in url)
        return page


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()
    page.wait_for_load_state()


class Visitor:
    def __init__(self, app, code=None, address="http://testserver"):
        self.client = TestClient(app, address, headers={"Accept": "text/html"})
        self.csrf = self._token()
        if code:
            assert self.post("/sign-in", code=code).status_code == 200
            self.csrf = self._token()

    def _token(self):
        return re.search(r'name="csrf" value="(\w+)"', self.client.get("/sign-in").text)[1]

    def get(self, path, **options):
        return self.client.get(path, **options)

    def post(self, path, fields=(), *, follow=True, headers=None, **more):
        data = {"csrf": self.csrf, **dict(fields), **more}
        return self.client.post(path, data=data, follow_redirects=follow, headers=headers)
