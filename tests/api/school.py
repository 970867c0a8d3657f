"""Drives a site over HTTP as its users would."""

import os
import signal
import subprocess
import sys
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path

import httpx
from fastapi.testclient import TestClient

from api.app import create_app
from courses.core.site import Site
from courses.jobs import runner
from courses.people.accounts import NewLecturer, create_lecturer
from generator.bank import Bank, bundled_bank
from tests.databases import open_quickly

BANK = Path(__file__).parent / "bank"
BAR = "trial.square-bar"
BAR_TEXT = (BANK / "square-bar.yaml").read_text()
START = datetime(2030, 3, 1, 9, tzinfo=UTC)
# A fifth of a server's start is otherwise spent looking for garbage among its imports.
LOADCASE = [sys.executable, "-c", "import gc; gc.set_threshold(100_000); from loadcase.cli import main; exit(main())"]


class _SharingBank(Bank):
    """Builds no bundled template that another test has built."""

    def get(self, name):
        return bundled_bank().get(name) if name in self._bundled and name not in self._own else super().get(name)


_BANK = _SharingBank([BANK])


@cache
def shared_app():
    """Building the routes takes longer than most tests, so one app serves each site in turn."""
    return create_app(None)


@contextmanager
def closed_after_its_jobs(site):
    """A request made after the app has stopped may have woken a runner."""
    with closing(site.database):
        try:
            yield
        finally:
            runner.stop(site)


class User:
    def __init__(self, client, token, id=None):
        self.client, self.token, self.id = client, token, id

    def send(self, method, path, body=None, headers=None, **options):
        options["content" if isinstance(body, bytes) else "json"] = body
        headers = {"Authorization": f"Bearer {self.token}", **(headers or {})}
        return self.client.request(method, f"/v1{path}", headers=headers, **options)

    def ok(self, method, path, body=None, **options):
        reply = self.send(method, path, body, **options)
        assert reply.is_success, f"{method} {path}: {reply.status_code} {reply.text}"
        return reply.json() if "json" in reply.headers.get("content-type", "") and reply.content else reply.content

    def get(self, path, **params):
        return self.ok("GET", path, params=params)

    def post(self, path, body=None, **options):
        return self.ok("POST", path, body, **options)

    def error(self, method, path, body=None, **options):
        reply = self.send(method, path, body, **options)
        assert reply.is_error, f"{method} {path}: {reply.status_code} {reply.text}"
        return {"status": reply.status_code, **reply.json()["error"]}

    def start(self, assignment):
        """The attempt's problems, as `Work`."""
        attempt = self.post(f"{assignment}/attempts")
        return [Work(self, attempt["id"], problem) for problem in attempt["problems"]]


class Work:
    """One student's problem. The square bar is solved here from its givens, apart from the product's own key."""

    def __init__(self, user, attempt_id, problem):
        self.user, self.problem, self.attempt = user, problem, f"/attempts/{attempt_id}"
        self.path = f"{self.attempt}/problems/{problem['id']}"
        self.given = {name: given["value"] for name, given in problem["given"].items()}

    def right(self, factor=1.0):
        sigma = factor * self.given["P"] * 1000 / self.given["b"] ** 2
        return {"sigma": f"{sigma:.6g} MPa", "delta": f"{sigma * self.given['L'] / self.given['E']:.6g} mm"}

    def submit(self, key=None, **answers):
        headers = {"Idempotency-Key": key} if key else {}
        return self.user.post(f"{self.path}/submissions", {"answers": answers}, headers=headers)

    def refused(self, **answers):
        return self.user.error("POST", f"{self.path}/submissions", {"answers": answers})

    def draft(self, **answers):
        return self.user.ok("PUT", f"{self.path}/draft", {"answers": answers})

    def view(self):
        return self.user.get(self.path)


class School:
    def __init__(self, client, site, students=3):
        self.client, self.site, self.now = client, site, START
        self.takes_shortcuts = False
        self.lecturer = self.new_lecturer()
        made = self.lecturer.post("/courses", {"name": "Solids", "timezone": "Europe/London"})
        self.course_id, self.course = made["id"], f"/courses/{made['id']}"
        self.students = self.enrol(students)

    @classmethod
    @contextmanager
    def in_process(cls, url, bank=_BANK):
        site = Site(open_quickly(url), bank, lambda: START)
        shared_app().state.site = site
        with closed_after_its_jobs(site), TestClient(shared_app()) as client:
            school = cls(client, site)
            site.clock = lambda: school.now
            yield school

    def new_lecturer(self, **details):
        return User(self.client, create_lecturer(self.site, NewLecturer(**details)).token)

    def enrol(self, count):
        """Students 001 to `count`. Returns those who are new."""
        roster = "id,name\n" + "".join(f"{n:03},Student {n:03}\n" for n in range(1, count + 1))
        added = self.lecturer.post(f"{self.course}/roster", roster.encode())["students"]
        return [User(self.client, each["token"], each["id"]) for each in added if "token" in each]

    def assign(self, kind="homework", problems=({"template": BAR},), title="Work", **rules):
        body = {"title": title, "kind": kind, "problems": list(problems), **rules}
        return f"/assignments/{self.lecturer.post(f'{self.course}/assignments', body)['id']}"

    def wait(self, **duration):
        self.now += timedelta(**duration)

    def totals(self):
        return [row["total"] for row in self.lecturer.get(f"{self.course}/gradebook")["items"]]


@contextmanager
def running_server(url, *flags, **options):
    """`loadcase serve` on a free loopback port. Yields the process and a client."""
    command = [*LOADCASE, "serve", "--db", url, "--port", "0", "--bank", str(BANK), *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, start_new_session=True, **options) as process:
        try:
            address = process.stdout.readline().split()[-1]
            with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
                assert client.get("/health").status_code == 200
                yield process, client
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
