"""Why a request was turned down. Any other `LoadcaseError` is bad input."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.errors import LoadcaseError


@dataclass(frozen=True, slots=True)
class Fault:
    """One of several things that are wrong, such as a row of a roster."""

    where: str
    message: str


class InputError(LoadcaseError):
    def __init__(self, message: str, faults: Sequence[Fault] = ()) -> None:
        super().__init__(message)
        self.faults = list(faults)


class NotSignedInError(LoadcaseError):
    """The token, session or password is missing, wrong or revoked."""


class ForbiddenError(LoadcaseError):
    """The caller's role does not allow this."""


class NotFoundError(LoadcaseError):
    """There is no such thing, or it is somebody else's: the two are not told apart."""

    def __init__(self, what: str) -> None:
        super().__init__(f"there is no such {what}")


class RefusedError(LoadcaseError):
    """The course's rules do not allow this now. `code` is stable: `not_open`, `closed`, `no_tries_left`..."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class TooLargeError(LoadcaseError):
    """Past a limit on size."""


class TooOftenError(LoadcaseError):
    """Past a limit on rate."""

    def __init__(self, message: str, seconds: int) -> None:
        super().__init__(message)
        self.seconds = seconds
