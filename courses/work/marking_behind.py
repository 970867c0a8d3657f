"""Marks the quizzes that ended in a rush, once it has passed.

The list is only in memory. Losing it loses nothing: the drafts are stored, and whatever reads a mark settles them.
"""

import logging
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from typing import NamedTuple

from courses.core.site import Site
from courses.work.drafts import settle_drafts
from db.batching import Batcher
from db.engine import Database, StoreUnavailableError
from db.models import Attempt

_AT_ONCE = 5
"""Attempts that are marked before it looks again for a rush."""
_log = logging.getLogger("loadcase.marking")


class _Ended(NamedTuple):
    site: Site
    attempt_id: int


def mark_later(site: Site, attempt_id: int) -> Future[None]:
    """Has an attempt's drafts marked when the worker is next calm. Nobody need wait for it."""
    return _waiting.put(site.database, attempt_id, _Ended(site, attempt_id))


def _mark(database: Database, batch: Sequence[_Ended]) -> list[None]:
    for start in range(0, len(batch), _AT_ONCE):
        site, ids = batch[start].site, [each.attempt_id for each in batch[start : start + _AT_ONCE]]
        site.pressure.await_calm()
        try:
            with suppress(StoreUnavailableError):
                settle_drafts(database, site.clock(), Attempt.id.in_(ids))
        except Exception:
            _log.exception("attempts %s could not be marked", ids)
    return [None] * len(batch)


_waiting = Batcher(_mark)
