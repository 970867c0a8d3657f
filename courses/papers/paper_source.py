"""What a print run and its preview both start from: a blueprint, the questions chosen for it, and what to avoid."""

from typing import Annotated

from pydantic import BaseModel, Field, StringConstraints

from courses.core.access import STAFF, require_role
from courses.core.errors import Fault, InputError
from courses.core.fields import FIRST_PAGE, LARGEST_ID, Input, Line, Page, Paging, page_of
from courses.core.site import Caller
from courses.jobs import jobs
from generator.errors import TemplateError
from generator.papers.blueprint import Blueprint, blueprint_summary, bundled_blueprints, load_blueprint
from generator.papers.blueprint_file import MAX_SLOTS
from generator.templates.source import MAX_PACKED_BYTES

RunId = Annotated[int, Field(ge=1, le=LARGEST_ID)]


class BlueprintView(BaseModel):
    name: str
    summary: str
    text: str


class Chosen(Input):
    template: Line
    draw: int = Field(0, ge=0, le=10**6, description="Another number here gives the problem other values.")


class PaperSource(Input):
    blueprint: Line | None = Field(None, description="The name of a bundled blueprint.")
    text: Annotated[str, StringConstraints(max_length=MAX_PACKED_BYTES)] | None = Field(
        None, description="Or your own YAML."
    )
    seed: jobs.Seed | None = Field(None, description="Leave it out for a real exam: a small seed can be guessed.")
    questions: dict[Line, Chosen] = Field(
        default_factory=dict, max_length=MAX_SLOTS, description="Problems to set, by question, as a preview gives them."
    )
    avoid: list[RunId] = Field(
        default_factory=list, max_length=50, description="Print runs, of any of your courses, to keep off."
    )
    avoid_set_work: bool = Field(False, description="Also keep off the course's homework and quizzes.")

    def plan(self) -> Blueprint:
        """The blueprint that is named or given."""
        if (self.blueprint is None) == (self.text is None):
            cause = "give either `blueprint` or `text`"
            raise InputError(cause, [Fault("body", cause)])
        if self.text is not None:
            return check_blueprint(self.text)
        bundled = bundled_blueprints()
        if self.blueprint not in bundled:
            raise InputError(f"there is no blueprint {self.blueprint!r}; the bundled ones are {', '.join(bundled)}")
        return check_blueprint(bundled[self.blueprint].read_text(encoding="utf-8"))


def list_blueprints(caller: Caller, paging: Paging = FIRST_PAGE) -> Page[BlueprintView]:
    """The bundled blueprints, with their text."""
    require_role(caller, STAFF)
    texts = [(name, file.read_text(encoding="utf-8")) for name, file in bundled_blueprints().items()]
    views = [BlueprintView(name=name, summary=blueprint_summary(text), text=text) for name, text in texts]
    return page_of(views, paging, lambda view: view)


def check_blueprint(text: str) -> Blueprint:
    """Reads a blueprint, checking its form and its sums, but not whether the bank can fill it."""
    try:
        return load_blueprint(text)
    except TemplateError as error:
        raise at_its_line(error) from None


def at_its_line(error: TemplateError) -> InputError:
    """A fault in a blueprint, as a refusal that names the line."""
    where = f"line {error.line}" if error.line and error.file == "blueprint" else error.file or "blueprint"
    return InputError(f"{where}: {error.cause}", [Fault(where, error.cause)])
