"""The errors that a user can cause and mend."""


class LoadcaseError(ValueError):
    """Bad input. The message names the cause and is fit to show."""


class TemplateError(LoadcaseError):
    """A fault in a template or blueprint, with its place where that is known."""

    def __init__(self, cause: str, file: str = "", line: int | None = None, place: tuple[str | int, ...] = ()) -> None:
        self.cause, self.file, self.line, self.place = cause, file, line, place
        where = f"{file}:{line}" if line else file
        super().__init__(f"{where}: {cause}" if where else cause)


class ExpressionError(LoadcaseError):
    """An expression or a piece of wording that cannot be used. Whoever catches it knows the place."""


class UnknownTemplateError(LoadcaseError):
    """No template has this id."""


class ProblemError(LoadcaseError):
    """No problem can be made or marked as asked: bad pinned values, an unknown part, no solution."""
