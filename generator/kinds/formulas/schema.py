"""The keys of a formula file."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from generator.templates.header import Header, Strict
from grader.tolerance import Positive

PREMISES = {
    "equilibrium": "Equilibrium",
    "geometry": "Geometry",
    "compatibility": "Compatibility",
    "hooke": "Hooke's law",
    "boundary": "Boundary conditions",
    "energy": "Energy",
    "definition": "",
    "standard": "",
    "condition": "",
}
"""What a step may rest on, and the heading that a solution gives it."""

Lines = Annotated[
    tuple[str, ...], BeforeValidator(lambda given: [given] if isinstance(given, str) else given), Field(max_length=12)
]


class SymbolSpec(Strict):
    unit: str = ""
    range: tuple[float, float] | None = None

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, given: Any) -> Any:
        if isinstance(given, list) and len(given) in (2, 3):
            return {"range": given[:2], "unit": given[2] if len(given) == 3 else ""}
        if not isinstance(given, str):
            raise ValueError("write [least, greatest, unit], such as [1, 5, m]")
        return {"unit": given}

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.range and not -1e30 < self.range[0] < self.range[1] < 1e30:
            raise ValueError("a range goes from a lesser number to a greater one, within ±1e30")
        return self


class StepSpec(Strict):
    say: str = Field(min_length=1)
    premise: str | None = Field(None, alias="from")
    states: Lines = Field((), alias="is")
    solve: Lines = ()
    gives: Lines = ()
    above: str | None = None
    within: float | None = Field(None, gt=0, le=0.05)
    marks: float = Field(1, ge=0, le=100, multiple_of=0.5)

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if self.premise not in (None, *PREMISES):
            raise ValueError(f"`from` must be one of {', '.join(PREMISES)}")
        if len(self.solve) != len(self.gives):
            raise ValueError("`solve` needs one equation for each unknown under `gives`")
        if self.above is not None and len(self.solve) != 1:
            raise ValueError("`above` picks a root of one equation under `solve`")
        return self


class AskSpec(Strict):
    prompt: str = Field(min_length=1)
    unit: str = ""
    magnitude: bool = False
    positive: Positive | None = None
    convention: str | None = None

    @model_validator(mode="after")
    def _one_convention(self) -> Self:
        if self.magnitude and (self.positive or self.convention):
            raise ValueError("a magnitude has no sign convention")
        return self


class AgreementSpec(Strict):
    template: str
    symbols: dict[str, str]
    results: dict[str, str] = Field(min_length=1)
    pin: dict[str, str] = Field(default_factory=dict)
    when: str | None = None


class FormulaFile(Header):
    symbols: dict[str, SymbolSpec] = Field(min_length=1, max_length=16)
    working: dict[str, SymbolSpec] = Field(default_factory=dict, max_length=24)
    latex: dict[str, Annotated[str, Field(min_length=1, max_length=80)]] = Field(default_factory=dict)
    statement: str = Field(min_length=1)
    method: str = ""
    paper: Literal["derive", "show"] = "derive"
    figure: Any = None
    solution_figures: tuple[Any, ...] = Field((), max_length=4)
    derivation: tuple[StepSpec, ...] = Field(min_length=1, max_length=40)
    ask: dict[str, AskSpec] = Field(min_length=1, max_length=12)
    agrees_with: tuple[AgreementSpec, ...] = Field((), max_length=4)
