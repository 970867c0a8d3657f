"""Building blocks of what callers send and receive."""

from collections.abc import Callable, Mapping, Sequence
from typing import Annotated, Any, Generic, TypeVar

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError

from courses.core import limits
from courses.core.errors import Fault, InputError

T = TypeVar("T")
Row = TypeVar("Row")
Model = TypeVar("Model", bound=BaseModel)

ONE_LINE = r"^[^\x00-\x1f\x7f\ufffe\uffff]*$"
LARGEST_ID = 2**53
Line = Annotated[str, StringConstraints(max_length=limits.NAME_CHARACTERS, pattern=ONE_LINE)]
Name = Annotated[Line, StringConstraints(strip_whitespace=True, min_length=1)]
Comment = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=limits.REASON_CHARACTERS, pattern=r"^[^\x00]*$")
]
Reason = Annotated[Comment, StringConstraints(min_length=1)]
Typed = Annotated[str, StringConstraints(max_length=limits.ANSWER_CHARACTERS)]


class Input(BaseModel):
    """A misspelt field is an error, never passed over."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True)


def checked(model: type[Model], data: object) -> Model:
    """Validates input from a form, a file or flags, and words any fault plainly."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise input_error(error.errors()) from None


def input_error(errors: Sequence[Mapping[str, Any]]) -> InputError:
    """Pydantic's errors in plain words. The input is not quoted, as it may be a password."""
    faults = []
    # A misspelt field is also a missing one, and the misspelling is the cause.
    for error in sorted(errors, key=lambda each: each["type"] != "extra_forbidden")[:20]:
        message = str(error["msg"]).removeprefix("Value error, ")
        if error["type"] == "string_pattern_mismatch":
            message = "it is not of the right form, or holds a control character"
        elif error["type"] == "extra_forbidden":
            message = "there is no such field"
        faults.append(Fault(".".join(str(step)[:40] for step in error["loc"]) or "body", message))
    return InputError(f"{faults[0].where}: {faults[0].message}", faults)


def example(**body: Any) -> ConfigDict:
    """A model's configuration that shows this body as its example in the API's description."""
    return ConfigDict(json_schema_extra={"examples": [body]})


class Page(BaseModel, Generic[T]):
    items: list[T]
    total: int
    next_offset: int | None = Field(None, description="Absent on the last page.")


class Paging(Input):
    offset: int = Field(0, ge=0, le=10**9)
    limit: int = Field(100, ge=1, le=limits.PAGE_ITEMS)

    def page(self, items: list[T], total: int) -> Page[T]:
        end = self.offset + self.limit
        return Page(items=items, total=total, next_offset=end if end < total else None)


class GroupPaging(Paging):
    group: Line | None = Field(None, description="Only the students of this group.")


FIRST_PAGE = Paging()
ALL = Paging(limit=limits.PAGE_ITEMS)


def page_of(rows: Sequence[Row], paging: Paging, show: Callable[[Row], T]) -> Page[T]:
    """Cuts one page out of a list that is short enough to fetch whole."""
    return paging.page([show(row) for row in rows[paging.offset : paging.offset + paging.limit]], len(rows))
