"""Sends what is queued, and tries again with a growing pause. A worker holds a lease on the destination meanwhile."""

import logging
import secrets
from collections.abc import Callable
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, or_, select, update

from courses.core.site import Site
from courses.outbox.client import UnreachableError
from courses.outbox.messages import Channel, Channels, NotYetError, State
from db.engine import StoreUnavailableError
from db.models import Delivery, Destination
from generator.errors import LoadcaseError

LEASE = timedelta(minutes=5)
"""Longer than one message can take. After a crash, the destination waits this long."""
FIRST_PAUSE, LONGEST_PAUSE = timedelta(seconds=5), timedelta(minutes=15)

_IN_ONE_TURN = 200
_log = logging.getLogger("loadcase.outbox")


def ready_destinations(site: Site) -> list[int]:
    """Those that have a message due, and are neither paused nor being sent to."""
    now = site.clock()
    due = select(Delivery.destination_id).where(Delivery.due_at <= now)
    with site.database.connect() as connection:
        return list(connection.scalars(select(Destination.id).where(Destination.id.in_(due), _is_free(now))))


def send_to(site: Site, channels: Channels, destination_id: int, stopping: Callable[[], bool] = lambda: False) -> None:
    """Sends a destination's due messages, oldest first, unless another worker is doing so."""
    lease, now = secrets.token_hex(16), site.clock()
    with site.database.transaction() as connection:
        claim = update(Destination).where(Destination.id == destination_id, _is_free(now))
        name = connection.scalar(claim.values(lease=lease, free_at=now + LEASE).returning(Destination.channel))
    if name is None:
        return
    for _ in range(_IN_ONE_TURN):
        with site.database.read() as session:
            due = select(Delivery).where(Delivery.destination_id == destination_id, Delivery.due_at <= site.clock())
            delivery = session.scalar(due.order_by(Delivery.due_at, Delivery.id).limit(1))
            session.expunge_all()
        if delivery is None or stopping():
            break
        if not _record(site, delivery, lease, _try(site, channels[name], delivery)):
            return
    with site.database.transaction() as connection:
        connection.execute(
            update(Destination).filter_by(id=destination_id, lease=lease).values(lease=None, free_at=None)
        )


def _is_free(now: datetime) -> ColumnElement[bool]:
    return or_(Destination.free_at.is_(None), Destination.free_at <= now)


def _try(site: Site, channel: Channel, delivery: Delivery) -> LoadcaseError | None:
    try:
        channel.send(site, delivery)
    except StoreUnavailableError as error:
        return NotYetError(str(error))
    except LoadcaseError as error:
        return error
    except Exception:
        _log.exception("message %d could not be sent", delivery.id)
        return NotYetError("something went wrong on this server; its log says what")
    return None


def _record(site: Site, delivery: Delivery, lease: str, error: LoadcaseError | None) -> bool:
    """Stores how a try went. Returns whether to go on to the next message."""
    now, again = site.clock(), isinstance(error, UnreachableError | NotYetError)
    outcome = {
        "state": (State.WAITING if again else State.REFUSED if error else State.SENT).value,
        "due_at": now + _pause(delivery.tries) if again else None,
        "tries": delivery.tries + 1,
        "tried_at": now,
        "error": error and "".join(filter(str.isprintable, str(error)[:500])),
    }
    with site.database.write() as session:
        session.execute(update(Delivery).filter_by(id=delivery.id, version=delivery.version).values(outcome))
        destination = session.get(Destination, delivery.destination_id, with_for_update={"key_share": True})
        if destination is None or destination.lease != lease:
            return False
        if isinstance(error, UnreachableError):
            destination.lease, destination.free_at = None, now + _pause(destination.failures)
            destination.failures += 1
            return False
        destination.failures, destination.free_at = 0, now + LEASE
        return True


def _pause(failures: int) -> timedelta:
    return min(FIRST_PAUSE * (1 << min(failures, 20)), LONGEST_PAUSE)
