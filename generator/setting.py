"""How a lecturer sets a template in an assignment or a paper."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from grader.tolerance import Tolerance

UnitSystem = Literal["si", "us"]
Marks = Annotated[float, Field(gt=0, le=1000, allow_inf_nan=False)]


class Setting(BaseModel):
    """Changes to a template's defaults. Those that do not concern a kind of problem are passed over by it."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    parts: tuple[str, ...] | None = Field(None, min_length=1, description="The parts to ask; all if left out.")
    marks: dict[str, Marks] = Field(default_factory=dict, description="Marks by part.")
    total: Marks | None = Field(None, description="Scales the parts' marks to add up to this.")
    tolerance: Tolerance | None = Field(None, description="For every numerical part but exact counts.")
    tolerances: dict[str, Tolerance] = Field(default_factory=dict, description="Tolerances by part.")
    multiple_choice: tuple[str, ...] = Field((), description="Numerical parts to set as multiple choice.")
    diagrams: bool = Field(
        False,
        description="For a beam: adds the parts `shear_diagram` and `moment_diagram`, or the one that `parts` names.",
    )
    units: UnitSystem = Field("si", description="`us` draws round numbers in US customary units.")
