"""Sweeps and sends in the background of each worker. The workers share nothing but the database."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import select

from courses.core.site import Site
from courses.outbox.messages import Channels
from courses.outbox.sending import ready_destinations, send_to
from courses.outbox.sweep import sweep
from db.engine import Database, StoreUnavailableError
from db.models import WatchedCourse

_LOOK_SECONDS = 2
_IDLE_SECONDS = 60
"""Between looks, while no course is watched."""
_RUSH_SECONDS = 120
_SENDERS = 4
"""Destinations that one worker sends to at once, so that a slow one holds up no other."""

_log = logging.getLogger("loadcase.outbox")
_dispatchers: dict[Database, "_Dispatcher"] = {}


def start(site: Site, channels: Channels) -> None:
    """Starts this worker's dispatcher, which takes up whatever a restart cut off."""
    busy = True
    with suppress(StoreUnavailableError):
        busy = _has_work(site)
    dispatcher = _Dispatcher(site, channels, busy)
    if _dispatchers.setdefault(site.database, dispatcher) is dispatcher:
        dispatcher.start()


def wake(site: Site) -> None:
    """Has this worker's dispatcher look now, if it has one."""
    if dispatcher := _dispatchers.get(site.database):
        dispatcher.woken.set()


def stop(site: Site) -> None:
    """Stops this worker's dispatcher, once the messages that are under way have gone."""
    if dispatcher := _dispatchers.pop(site.database, None):
        dispatcher.stopping = True
        dispatcher.woken.set()
        dispatcher.join()


def _has_work(site: Site) -> bool:
    with site.database.connect() as connection:
        return connection.scalar(select(WatchedCourse.course_id).limit(1)) is not None


@contextmanager
def _surviving() -> Iterator[None]:
    """No fault may end the thread: all is in the database, and the next look tries again."""
    try:
        yield
    except StoreUnavailableError:
        pass
    except Exception:
        _log.exception("the outbox failed, and will try again")


class _Dispatcher(threading.Thread):
    def __init__(self, site: Site, channels: Channels, busy: bool) -> None:
        super().__init__(name="outbox", daemon=True)
        self.woken, self.stopping = threading.Event(), False
        self._site, self._channels, self._busy = site, channels, busy
        self._senders: dict[int, threading.Thread] = {}
        self._swept = time.monotonic()

    def run(self) -> None:
        while True:
            self.woken.wait(_LOOK_SECONDS if self._busy else _IDLE_SECONDS)
            self.woken.clear()
            if self.stopping:
                break
            with _surviving():
                self._busy = _has_work(self._site)
                if self._busy and self._may_sweep():
                    sweep(self._site, self._channels)
                    self._swept = time.monotonic()
            with _surviving():
                if self._busy:
                    self._start_senders()
        for sender in self._senders.values():
            sender.join()

    def _may_sweep(self) -> bool:
        """A sweep marks the quizzes that have ended, so it stands aside for a rush, but not for ever."""
        return not self._site.pressure.is_high or time.monotonic() - self._swept > _RUSH_SECONDS

    def _start_senders(self) -> None:
        self._senders = {key: sender for key, sender in self._senders.items() if sender.is_alive()}
        for destination_id in ready_destinations(self._site):
            if len(self._senders) < _SENDERS and destination_id not in self._senders:
                sender = threading.Thread(target=self._send, args=(destination_id,), name="outbox-send", daemon=True)
                self._senders[destination_id] = sender
                sender.start()

    def _send(self, destination_id: int) -> None:
        with _surviving():
            send_to(self._site, self._channels, destination_id, lambda: self.stopping)
