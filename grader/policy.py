"""A course's choices about marking."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

Share = Annotated[float, Field(ge=0, le=1, allow_inf_nan=False)]


class Policy(BaseModel):
    """How answers are read, and what share of a part's marks a near miss earns."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    decimal_mark: Literal[".", ","] = Field(".", description="Settles numbers such as 1,500 that can be read two ways.")
    missing_unit_credit: Share | None = Field(
        None,
        description="Earned by a bare number that is right in the part's own unit. "
        "If null, a bare number is sent back to be mended and costs no attempt.",
    )
    wrong_sign_credit: Share = Field(0.0, description="Earned by the right size with the wrong sign or sense.")
    carried_credit: Share = Field(1.0, description="Earned by the right method on the student's own wrong answer.")
    method_marks: bool = Field(
        False,
        description="A wrong number that is explained by a known slip, or by one wrong step, keeps the marks of its "
        "other steps.",
    )
