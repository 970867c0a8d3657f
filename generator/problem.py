"""What every kind of problem offers: a template, and one student's problem drawn from it.

Prose here is rich text: plain text with `$LaTeX$` maths and blank lines between paragraphs.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, Self, cast

from generator.errors import ProblemError
from generator.number_reader import NumberReader, worded
from generator.parts import DIAGRAM_PARTS, Part, UsualSlip, Value, WrittenFace, share_marks
from generator.results import Result, part_result
from generator.setting import Setting, UnitSystem
from generator.solutions import Step, WorkedSolution
from generator.templates.header import Header, Kind
from generator.templates.source import Source
from generator.templates.us_edition import EditionSource
from generator.text.commas import said_with
from generator.text.notebook import Asked, question_html
from grader.policy import Policy
from grader.verdict import Preview, Verdict

if TYPE_CHECKING:
    from generator.figures import Figure


@dataclass
class Report:
    """What `loadcase check` found. Each fault names its file, line and cause where it can."""

    id: str
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    variants: int = 1
    redraw_rate: float = 0.0


class Template(ABC):
    """A loaded template, from which any number of problems are drawn."""

    kind: ClassVar[Kind]
    is_one_off = False
    """True of the template that a composer writes for a single student's problem."""

    def __init__(self, source: Source, header: Header) -> None:
        self.source, self.header = source, header
        self._original = self
        self.id, self.title, self.level, self.minutes = header.id, header.title, header.level, header.minutes
        self.topic = header.id.partition(".")[0]

    @property
    def text(self) -> str:
        return self.source.text

    @property
    @abstractmethod
    def marks(self) -> float: ...

    def in_units(self, units: UnitSystem) -> Self:
        """The template that deals problems in these units: its US edition, if it has one, or itself."""
        return cast(Self, self._original._us_edition if units == "us" else self._original)

    def _that_dealt(self, record: Mapping[str, Any]) -> Self:
        """Work that was dealt before the template had a US edition is not moved to it."""
        return self.in_units("us" if record.get("us_edition") else "si")

    @cached_property
    def _us_edition(self) -> Self:
        if self.header.us_edition is None:
            return self
        edition = type(self)(EditionSource(self.source, self.header.us_edition))  # type: ignore[call-arg]
        edition._original = self
        return edition

    @cached_property
    def has_diagrams(self) -> bool:
        """Whether it can be set with `diagrams`."""
        try:
            return bool(self.generate(1, Setting(diagrams=True)).parts)
        except ProblemError:
            return False

    @abstractmethod
    def generate(self, seed: int, setting: Setting | None = None, values: Mapping[str, str] | None = None) -> Problem:
        """Draws a problem. The template's text and the seed fix it."""

    @abstractmethod
    def restore(self, record: Mapping[str, Any], setting: Setting | None = None) -> Problem:
        """The problem that `Problem.record` describes, solved by this template, which may be a corrected one.

        A setting, if given, replaces the stored one. Nothing is drawn again.
        """

    @abstractmethod
    def check(self, seeds: int, units: UnitSystem = "si") -> Report:
        """The checks peculiar to this kind. `generator.check` adds those common to all."""

    def __repr__(self) -> str:
        return f"<{self.kind} template {self.id}>"


class Problem(ABC):
    """Values and keys are fixed when it is made; text and figures are made on first use.

    `template.text` and `record()` are all that must be stored: `load_template(text).restore(record)` gives it back.
    """

    decimal_mark = "."
    """That of its text. `generator.shown.shown_with` gives the same problem with commas."""

    def __init__(self, template: Template, seed: int, setting: Setting) -> None:
        self.template, self.seed, self.setting = template, seed, setting

    @property
    def id(self) -> str:
        return self.template.id

    @property
    def title(self) -> str:
        return self.template.title

    @property
    def kind(self) -> str:
        return self.template.kind

    @cached_property
    def given(self) -> Mapping[str, Value]:
        return {}

    @cached_property
    def told(self) -> Mapping[str, Value]:
        """The givens that the question prints. No other may be sent to a student."""
        return self.given

    @cached_property
    def dealt(self) -> Mapping[str, Value]:
        """The givens, and the values that are left to be read from a graph."""
        return self.given

    @cached_property
    @abstractmethod
    def statement(self) -> str: ...

    @cached_property
    @abstractmethod
    def answers(self) -> Mapping[str, Value]:
        """The key, by part."""

    @cached_property
    def solution(self) -> WorkedSolution:
        return WorkedSolution(self._worked_steps(), self)

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        """What is asked, after the setting's choice of parts and marks."""
        offered, setting = self._offered_parts(), self.setting
        if setting.diagrams and offered.keys().isdisjoint(DIAGRAM_PARTS):
            raise ProblemError(f"{self.id} has no diagrams to draw: it is not a numerical problem")
        self._refuse_unknown([*(setting.parts or ()), *setting.marks], offered)
        if not (setting.parts or setting.marks or setting.total):
            return offered
        marks = {
            name: setting.marks.get(name, part.marks)
            for name, part in offered.items()
            if setting.parts is None or name in setting.parts or part.kind == "diagram"
        }
        if setting.total is not None:
            marks = dict(zip(marks, share_marks(setting.total, list(marks.values())), strict=True))
        return {name: replace(offered[name], marks=worth) for name, worth in marks.items()}

    @property
    def max_score(self) -> float:
        return round(sum(part.marks for part in self.parts.values()), 4)

    @cached_property
    def drawing(self) -> Figure | None:
        """The question's figure with its description."""
        return None

    @property
    def figure(self) -> str | None:
        """The question's figure as SVG text."""
        return self.drawing.svg if self.drawing else None

    @cached_property
    def solution_drawings(self) -> tuple[Figure, ...]:
        """Figures that give answers away, such as bending moment diagrams."""
        return ()

    @property
    def closing_drawings(self) -> list[Figure]:
        """The solution's figures that no step shows, which follow the last step."""
        placed = {step.figure for step in self.solution}
        return [figure for index, figure in enumerate(self.solution_drawings) if index not in placed]

    @cached_property
    def written(self) -> WrittenFace:
        return WrittenFace(self.statement, {name: part.prompt for name, part in self.parts.items()}, self.solution)

    @cached_property
    def hints(self) -> tuple[str, ...]:
        """Nudges towards the method, gentlest first, with no number from the key."""
        return ()

    @cached_property
    def usual_slips(self) -> tuple[UsualSlip, ...]:
        return ()

    def accepted_range(self, part: str) -> tuple[float, float] | None:
        """The least and greatest value that is correct, in the key's unit. None unless the part is a number."""
        return None

    def layout(self, part: str) -> dict[str, Any] | None:
        """The beam, key points and unit to draw on, as JSON that a student may see. None unless it is a diagram."""
        return None

    def record(self) -> dict[str, Any]:
        """What was drawn, as JSON. It is as secret as the key."""
        edition = {"us_edition": True} if isinstance(self.template.source, EditionSource) else {}
        return {"seed": self.seed, "setting": self.setting.model_dump(mode="json", exclude_defaults=True), **edition}

    def grade(self, typed: Mapping[str, str], policy: Policy | None = None, working: str = "") -> Result:
        """Marks every part; one that is left out is blank. A pure function of its arguments and the record.

        `working` is the student's own lines of calculation. It can only raise a mark, and only a numerical one.
        """
        self._refuse_unknown(typed, self.parts)
        policy = policy or Policy()
        verdicts = self._mark_working({name: typed.get(name, "") for name in self.parts}, policy, working)
        if policy.decimal_mark != ".":
            verdicts = {name: said_with(each, policy.decimal_mark) for name, each in verdicts.items()}
        if words := self.template.header.american(self.setting.units):
            verdicts = {name: replace(each, feedback=words.text(each.feedback)) for name, each in verdicts.items()}
        return Result({name: part_result(verdicts[name], part.marks) for name, part in self.parts.items()})

    def preview(self, part: str, typed: str, policy: Policy | None = None) -> Preview:
        """How the text would be read. It never depends on the key."""
        self._refuse_unknown([part], self.parts)
        policy = policy or Policy()
        return worded(self._preview(part, typed, policy), policy, self.template.header.wording(self.setting.units))

    def number_reader(self, part: str) -> NumberReader | None:
        """What gives this part's previews without the problem. None unless it is a number in a common unit."""
        return None

    def __repr__(self) -> str:
        return f"<{self.kind} problem {self.id}, seed {self.seed}: {', '.join(self.parts)}>"

    def _repr_html_(self) -> str:
        asked = {name: Asked(part.prompt, part.marks, part.options) for name, part in self.parts.items()}
        return question_html(self.title, self.statement, self.figure, asked)

    @abstractmethod
    def _worked_steps(self) -> tuple[Step, ...]: ...

    @abstractmethod
    def _offered_parts(self) -> Mapping[str, Part]:
        """Every part that can be asked, with the template's own marks."""

    @abstractmethod
    def _mark(self, typed: Mapping[str, str], policy: Policy) -> Mapping[str, Verdict]: ...

    def _mark_working(self, typed: Mapping[str, str], policy: Policy, working: str) -> Mapping[str, Verdict]:
        """For a kind of problem that reads working to override."""
        return self._mark(typed, policy)

    @abstractmethod
    def _preview(self, part: str, typed: str, policy: Policy) -> Preview: ...

    def _refuse_unknown(self, names: Iterable[str], known: Mapping[str, object]) -> None:
        for name in names:
            if name not in known:
                raise ProblemError(f"{self.id} has no part {name[:40]!r}; its parts are {', '.join(known)}")
