"""Keeps hands dealt ahead, in the background of each worker. The workers share the work through the database alone."""

import logging
import pickle
import subprocess
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta

from sqlalchemy import exc, update

from courses.core.site import Site
from courses.jobs.execution import start_process
from courses.work.ahead import Demand, Order, Ready, clear_some, deck_secret, demands, store_hand, undealt
from db.engine import StoreUnavailableError
from db.models import Deck

LOOK_SECONDS = 10
_HANDS_A_TURN = 25
_TURN = timedelta(seconds=30)
_AFTER_A_FAULT = timedelta(minutes=10)

_log = logging.getLogger("loadcase.dealer")

Deal = Callable[[Order], list[Ready]]


def catch_up(site: Site, deal: Deal, stopping: Callable[[], bool] = lambda: False) -> None:
    """Deals every hand that is wanted and that no other worker is dealing, and clears those that are not."""
    while not stopping():
        with site.database.connect() as connection:
            wanted = demands(connection, site.clock())
        # Looking again after each turn lets a quiz that is set meanwhile go first.
        if not any(_take_turn(site, demand, deal) for demand in wanted) and not clear_some(site.database, wanted):
            return


@contextmanager
def dealing_ahead(site: Site) -> Iterator[None]:
    """Keeps catching up, at low priority, until the block ends."""
    stopping, process = threading.Event(), DealingProcess(site)

    def keep_up() -> None:
        while not stopping.is_set():
            try:
                catch_up(site, process.deal, stopping.is_set)
            except (StoreUnavailableError, _CutOffError):
                pass  # Nothing is lost: the next look finds what is still missing.
            except Exception:
                _log.exception("dealing ahead failed, and will be tried again")
            process.end()
            stopping.wait(LOOK_SECONDS)

    thread = threading.Thread(target=keep_up, name="dealer", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        while thread.is_alive():
            process.kill()
            thread.join(0.1)


class _CutOffError(Exception):
    """The dealing process was stopped, or could not reach the database."""


class DealingProcess:
    """Has hands dealt by a process of low priority, which is started when it is first needed."""

    def __init__(self, site: Site) -> None:
        self._url = site.database.url.render_as_string(hide_password=False)
        self._process: subprocess.Popen[bytes] | None = None

    def deal(self, order: Order) -> list[Ready]:
        process = self._process = self._process or start_process("courses.jobs.dealing_process")
        assert process.stdin and process.stdout
        try:
            pickle.dump((self._url, order), process.stdin)
            process.stdin.flush()
            reply: list[Ready] | str = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise _CutOffError from None
        if isinstance(reply, str):
            raise RuntimeError(reply)
        return reply

    def kill(self) -> None:
        """Any thread may call this."""
        if process := self._process:
            process.kill()

    def end(self) -> None:
        """Gives its memory back, until it is next needed."""
        if process := self._process:
            with suppress(OSError), process:
                process.kill()
        self._process = None


def _take_turn(site: Site, demand: Demand, deal: Deal) -> bool:
    """Deals a few hands of one assignment. Returns whether it had any to deal."""
    database, now = site.database, site.clock()
    with database.connect() as connection:
        people = undealt(connection, demand, _HANDS_A_TURN)
    if not people or not (secret := deck_secret(database, demand.assignment_id, now)):
        return False
    deck = update(Deck).filter_by(assignment_id=demand.assignment_id)
    with database.transaction() as connection:
        if not connection.execute(deck.where(Deck.free_at <= now).values(free_at=now + _TURN)).rowcount:
            return False
    free_at = now
    try:
        for order in (Order(demand, person_id, secret) for person_id in people):
            # The student may have been erased meanwhile, or dealt to by a worker that took this one for dead.
            with suppress(exc.IntegrityError):
                if not store_hand(database, order, deal(order)):
                    break
    except RuntimeError as fault:
        _log.warning("assignment %d could not be dealt ahead: %s", demand.assignment_id, fault)
        free_at = now + _AFTER_A_FAULT
    finally:
        with database.transaction() as connection:
            connection.execute(deck.values(free_at=free_at))
    return True
