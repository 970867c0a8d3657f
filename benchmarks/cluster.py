"""Two servers on one PostgreSQL behind nginx: what a student costs, and a rush in which one server is killed."""

import json
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import ClassVar, NamedTuple

from sqlalchemy import update

from api.channels import CHANNELS
from api.server import allow_many_connections
from benchmarks.report import duration, scaled
from benchmarks.rig.classroom import TEN_TOPICS
from benchmarks.rig.crowd import Fault
from benchmarks.rig.proxy import NGINX, proxy_to
from benchmarks.rig.quiz import SetQuiz, set_quiz
from benchmarks.rig.servers import peak_megabytes, running, serve_command
from benchmarks.rig.sitting import EARLY, Way, sit
from benchmarks.rig.stores import Cluster, database_kinds, empty_store, scratch_folder
from benchmarks.rush import SECONDS, Rush, class_of
from courses.assignments.assignments import NewAssignment, create_assignment
from courses.core.site import Caller
from courses.outbox.webhook_channel import EventType
from courses.outbox.webhooks import NewWebhook, create_webhook
from db.engine import Database
from db.models import Destination

STUDENTS = 300
BUSY = 0.7
"""The share of each core that the calculation counts on."""
_OUTBOX_SECONDS = 60
"""The longest wait for the last messages."""


class Used(NamedTuple):
    """What PostgreSQL has used so far, or for one student."""

    cpu_seconds: float
    commits: float
    log_bytes: float
    stored_bytes: float


@dataclass(frozen=True, slots=True)
class Need:
    """A calculation, from the measured cost of one student, for a class that all comes within a minute."""

    HEADINGS: ClassVar[tuple[str, ...]] = (
        "Calculated for",
        "Servers",
        "Database",
        "Commits",
        "Log written",
        "Replies",
        "Stored, beside the hands",
        "Dealing ahead",
    )

    students: int
    server_seconds: float
    database: Used
    reply_bytes: float
    dealing_seconds: float
    holds: bool
    """Whether the rush that was measured held."""

    @property
    def cells(self) -> tuple[str, ...]:
        count, used = self.students, self.database
        seconds, sizes = (self.server_seconds, used.cpu_seconds), (used.log_bytes, self.reply_bytes)
        if count == 1:
            kilobytes = (f"{size / 1e3:,.0f} kB" for size in (*sizes, used.stored_bytes))
            measured = *map(duration, seconds), f"{used.commits:.1f}", *kilobytes, duration(self.dealing_seconds)
            return "One student, measured", *measured
        rate = count / SECONDS
        return (
            f"{count:,}",
            *(f"{rate * each / BUSY:,.1f} cores" for each in seconds),
            f"{rate * used.commits:,.0f} a second",
            *(f"{rate * size / 1e6:,.0f} MB a second" for size in sizes),
            f"{count * used.stored_bytes / 1e9:.1f} GB",
            f"{count * self.dealing_seconds / 60:,.0f} minutes",
        )


def run(size: float) -> Iterator[Rush | Need]:
    if not NGINX or "PostgreSQL" not in database_kinds():
        print("The two servers are left out: they need nginx and PostgreSQL.", file=sys.stderr)
        return
    with set_quiz() as quiz:
        calm, need = two_servers(quiz, size, calm=True)
        yield calm
        yield two_servers(quiz, size, calm=False)[0]
    yield from (replace(need, students=students) for students in (1, 10_000, 100_000))


def two_servers(quiz: SetQuiz, size: float, *, calm: bool) -> tuple[Rush, Need]:
    """A webhook must hear of every hand-in. Unless it is `calm`, homework is being dealt ahead, and a server dies."""
    allow_many_connections()
    students = scaled(STUDENTS, size, least=4)
    with ExitStack() as stack:
        folder, data = stack.enter_context(scratch_folder()), stack.enter_context(scratch_folder())
        store = stack.enter_context(empty_store("PostgreSQL", data))
        room = stack.enter_context(quiz.copied_to(store, EARLY + students))
        receiver, told = stack.enter_context(_receiver())
        room.site.trusted_hosts = frozenset({"127.0.0.1"})
        lecturer, course = Caller(room.site, quiz.room.lecturer_token), quiz.room.course_id
        create_webhook(lecturer, course, NewWebhook(url=receiver, events=[EventType.HANDED_IN]), CHANNELS)
        if not calm:
            homework = {"title": "Next week", "problems": [{"template": name} for name in TEN_TOPICS]}
            create_assignment(lecturer, course, NewAssignment.model_validate(homework))
        lives = [stack.enter_context(ExitStack()) for _ in range(2)]
        servers = [life.enter_context(running(serve_command(), store.url, folder / "server.log")) for life in lives]
        proxy, peaks = stack.enter_context(proxy_to([server.port for server in servers], folder)), []

        def kill() -> None:
            peaks.append(peak_megabytes(servers[0].process))
            lives[0].close()

        def revive() -> None:
            again = running(serve_command(port=servers[0].port), store.url, folder / "server.log")
            servers[0] = lives[0].enter_context(again)

        def cpu_seconds() -> float:
            return sum(each.cpu_seconds() for each in (*servers, proxy)) if calm else 0.0

        assert store.cluster
        before, faults = _used(store.cluster, room.site.database), [] if calm else [Fault(kill, revive)]
        sat = sit(proxy.port, room, quiz.id, Way.BROWSER, STUDENTS / SECONDS, faults, cpu_seconds)
        if not calm:
            # A lease that the dead server held would take five minutes to run out.
            with room.site.database.transaction() as connection:
                connection.execute(update(Destination).values(lease=None, free_at=None))
        give_up = time.monotonic() + _OUTBOX_SECONDS
        while (untold := len(room.tokens) - len(told)) and time.monotonic() < give_up:
            time.sleep(0.2)
        after = _used(store.cluster, room.site.database)
        peaks += (peak_megabytes(server.process) for server in servers)
    title = f"{class_of(STUDENTS, size)} by browser on two servers{'' if calm else ', one killed'}"
    row = Rush(title, calm, size, replace(sat, discrepancies=sat.discrepancies + abs(untold)), max(peaks))
    each = Used(*((late - early) / len(room.tokens) for early, late in zip(before, after, strict=True)))
    seconds = sum(stage.cpu_seconds for stage in (sat.opening, sat.closing, sat.marking))
    received = sat.opening.received + sat.closing.received
    return row, Need(1, seconds / students, each, received / students, quiz.dealing_seconds, row.holds)


def _used(cluster: Cluster, database: Database) -> Used:
    """Only a transaction that writes is given an id."""
    totals = "SELECT txid_current(), pg_current_wal_lsn() - '0/0', pg_database_size(current_database())"
    with database.connect() as connection:
        return Used(cluster.cpu_seconds(), *map(float, connection.exec_driver_sql(totals).one()))


@contextmanager
def _receiver() -> Iterator[tuple[str, set[str]]]:
    """A webhook's address on loopback, and the students whom it has been told of."""
    told: set[str] = set()

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self) -> None:
            told.add(json.loads(self.rfile.read(int(self.headers["Content-Length"])))["data"]["student"])
            self.send_response_only(204)
            self.end_headers()

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/", told
        finally:
            server.shutdown()
