"""The grader by itself. It knows no course, so it needs no token."""

from typing import Literal

from pydantic import BaseModel

from api.routing import new_router
from courses.core.errors import InputError
from courses.core.fields import Input, Line, Typed, example
from grader import quantity
from grader.tolerance import Positive, Tolerance
from grader.verdict import Status

router = new_router("marking")


class Comparison(Input):
    model_config = example(expected="-235 kN*m", typed="235 kNm hogging", positive="sagging")

    expected: Line
    typed: Typed
    tolerance: Tolerance | None = None
    positive: Positive | None = None
    magnitude: bool = False
    decimal_mark: Literal[".", ","] = "."


class Compared(BaseModel):
    status: Status
    reason: str
    feedback: str
    read_as: str
    credit: float


@router.post("/compare")
def compare(comparison: Comparison) -> Compared:
    """Marks typed text against an expected quantity, with no template."""
    try:
        verdict = quantity.compare(**dict(comparison))
    except ValueError as error:
        raise InputError(str(error)) from None
    return Compared.model_validate(verdict, from_attributes=True)
