"""Times are kept in UTC, and entered and shown in the course's zone."""

from datetime import UTC, datetime
from functools import cache
from typing import Annotated
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, BeforeValidator, Field

from courses.core.errors import InputError


@cache
def timezones() -> tuple[str, ...]:
    """The names of the zones that a course may be in."""
    return tuple(sorted(available_timezones() - {"localtime", "Factory"}))


def _known_zone(name: str) -> str:
    if name not in timezones():
        raise ValueError("not a time zone; give a name such as Europe/London, Asia/Kolkata or UTC")
    return name


def _with_time_of_day(value: object) -> object:
    if not isinstance(value, datetime) and not (isinstance(value, str) and ":" in value):
        raise ValueError("give a date and a time of day, such as 2030-03-01T17:00")
    return value


def _in_range(moment: datetime) -> datetime:
    if not 2000 <= moment.year <= 2200:
        raise ValueError("the year must be from 2000 to 2200")
    return moment


Timezone = Annotated[str, AfterValidator(_known_zone)]
Moment = Annotated[
    datetime,
    BeforeValidator(_with_time_of_day),
    AfterValidator(_in_range),
    Field(description="In the course's time zone, unless it has an offset."),
]


def to_utc(moment: datetime, timezone: str) -> datetime:
    """Reads a time as the course's clocks show it. One that they skip or repeat is refused, not guessed at."""
    if moment.tzinfo is not None:
        return moment.astimezone(UTC)
    first, second = (moment.replace(tzinfo=ZoneInfo(timezone), fold=fold) for fold in (0, 1))
    earlier, later = first.astimezone(UTC), second.astimezone(UTC)
    if earlier > later:
        raise InputError(f"{moment:%Y-%m-%d %H:%M} does not exist in {timezone}: the clocks go forward then")
    if earlier < later:
        choices = " or ".join(time.isoformat(timespec="minutes") for time in (first, second))
        raise InputError(f"{moment:%Y-%m-%d %H:%M} happens twice in {timezone}: write {choices}")
    return earlier


def local(moment: datetime, timezone: str) -> datetime:
    """A moment as the course's clocks show it, to the second."""
    return moment.astimezone(ZoneInfo(timezone)).replace(microsecond=0)


def local_if_set(moment: datetime | None, timezone: str) -> datetime | None:
    return moment and local(moment, timezone)


def spoken(moment: datetime, timezone: str) -> str:
    """A moment in words for a message, such as Fri 08 Mar 2030, 17:00 GMT."""
    return f"{local(moment, timezone):%a %d %b %Y, %H:%M %Z}"
