"""How a student's lines of working would be read, before they are submitted."""

from pydantic import BaseModel, Field

from courses.core.errors import InputError, RefusedError
from courses.core.fields import Input, example
from courses.core.site import Caller
from courses.work.submissions import Working
from courses.work.work import Claim, own_works, why_not_found
from grader.reasons import ReadingError
from grader.working import read_working


class TypedWorking(Input):
    model_config = example(working="A = 314.2 mm^2\nP/A = 63.7 MPa")

    working: Working


class LinePreview(BaseModel):
    line: int = Field(description="From 1. Values that semicolons part on one line share its number.")
    readable: bool
    read_as: str
    message: str = Field(description="Why it is passed over, if it cannot be read.")


class WorkingPreview(BaseModel):
    lines: list[LinePreview] = Field(description="Blank lines are left out.")


def preview_working(caller: Caller, attempt_id: int, problem_id: int, typed: TypedWorking) -> WorkingPreview:
    """Says how each line would be read. It says nothing of whether any is right, and stores nothing."""
    with caller.site.database.connect() as connection:
        (work,) = own_works(connection, [Claim(caller, attempt_id, problem_id)], lock=False)
    if work is None:
        raise why_not_found(caller, attempt_id)
    if not work.sitting.traits.online:
        raise RefusedError("closed", "this is answered on paper")
    try:
        lines = read_working(typed.working, work.sitting.rules.policy.decimal_mark)
    except ReadingError as error:
        raise InputError(str(error)) from None
    previews = ((line.number, line.preview()) for line in lines)
    return WorkingPreview(
        lines=[LinePreview(line=n, readable=p.readable, read_as=p.read_as, message=p.message) for n, p in previews]
    )
