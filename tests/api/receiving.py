"""A receiver of webhooks on loopback, which checks them with the specification's own library."""

import threading
from contextlib import contextmanager
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, HTTPServer

from standardwebhooks import Webhook

from api.channels import CHANNELS
from courses.outbox import dispatcher
from courses.outbox.sending import ready_destinations, send_to
from courses.outbox.sweep import sweep

NOWHERE = "https://receiver.invalid/marks"


def silent_webhook(school):
    """The id of a webhook on a site that then sends nothing."""
    dispatcher.stop(school.site)
    return school.lecturer.post(f"{school.course}/webhooks", {"url": NOWHERE})["id"]


class Receiver(HTTPServer):
    def __init__(self, school):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.school, self.status, self.requests, self.arrived = school, 204, [], threading.Event()
        self.url = f"http://127.0.0.1:{self.server_port}/marks?from=loadcase"

    def subscribe(self, **options):
        made = self.school.lecturer.post(f"{self.school.course}/webhooks", {"url": self.url, **options})
        self.secret, self.path = made["secret"], f"{self.school.course}/webhooks/{made['id']}"
        return self

    def look(self):
        """Has the site send what is due, and returns the requests that came."""
        site, before = self.school.site, len(self.requests)
        sweep(site, CHANNELS)
        for each in ready_destinations(site):
            send_to(site, CHANNELS, each)
        return self.requests[before:]

    def events(self):
        return [Webhook(self.secret).verify(body, headers) for body, headers in self.look()]

    def log(self):
        return self.school.lecturer.get(f"{self.path}/deliveries")["items"]


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        self.server.requests.append((self.rfile.read(int(self.headers["Content-Length"])), dict(self.headers)))
        self.send_response(self.server.status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()
        self.server.arrived.set()

    def log_message(self, *_):
        pass


@contextmanager
def receiving(school):
    """The site sends only when the test looks, and its clock starts at the true time, which signatures need."""
    dispatcher.stop(school.site)
    school.site.trusted_hosts, school.now = frozenset({"127.0.0.1"}), datetime.now(UTC)
    with Receiver(school) as receiver:
        threading.Thread(target=receiver.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield receiver
        finally:
            dispatcher.stop(school.site)
            receiver.shutdown()
