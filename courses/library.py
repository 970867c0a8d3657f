"""The templates that staff can set: the site's bank, under a course's own."""

from typing import Annotated

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses import limits
from courses.access import STAFF, course_for, require_role
from courses.fields import LARGEST_ID, Input, Line, Page, Paging, example, page_of
from courses.release import EVERYTHING
from courses.site import Caller
from courses.stored import stored_template
from courses.submissions import AnswerMap
from courses.views import Face, face_of
from db.models import Course, OwnTemplate
from generator.problem import PartResult
from generator.setting import Setting
from generator.templates.bank import Bank
from generator.templates.base import Kind, Template
from grader.policy import Policy

Level = Annotated[int, Field(ge=1, le=3)]
CourseId = Annotated[int, Field(ge=1, le=LARGEST_ID, description="Also use this course's own templates.")]


class Search(Paging):
    q: Line = Field("", description="Words that must all be in the id, the title or the statement.")
    topic: Line | None = None
    kind: Kind | None = None
    level: Level | None = None
    course: CourseId | None = None


class TemplateSummary(BaseModel):
    id: str
    topic: str
    title: str
    kind: Kind
    level: int
    minutes: int
    marks: float
    own: bool = Field(description="Uploaded to the course.")


class TemplateView(TemplateSummary):
    text: str


class Sample(Input):
    model_config = example(seed=7, answers={"sigma": "63.7 MPa"})

    seed: int = Field(1, ge=0, le=LARGEST_ID)
    setting: Setting = Field(default_factory=Setting)
    values: dict[Line, Line] = Field(default_factory=dict, max_length=limits.PARTS_PER_SUBMISSION)
    answers: AnswerMap | None = Field(None, description="To see how these would be marked.")


class SampleView(Face):
    template: str
    seed: int
    hints: tuple[str, ...]
    has_diagrams: bool = Field(description="Whether it can be set with `diagrams`.")
    marked: dict[str, PartResult] | None = None


class Library:
    """It reads the course's templates when it is made, so it may outlive the session."""

    def __init__(self, bank: Bank, session: Session, course: Course | None = None) -> None:
        self._bank, self.policy = bank, Policy.model_validate(course.policy if course else {})
        rows = session.scalars(select(OwnTemplate).filter_by(course_id=course.id)).all() if course else []
        self.own = {row.template: stored_template(session.connection(), row.digest) for row in rows}

    def get(self, name: str) -> Template:
        return self.own.get(name) or self._bank.get(name)

    def topics(self) -> list[str]:
        return sorted({*self._bank.topics(), *(template.topic for template in self.own.values())})

    def find(self, topic: str | None = None, kind: Kind | None = None, level: int | None = None) -> list[Template]:
        names = {*self._bank.ids(topic), *(name for name, each in self.own.items() if topic in (None, each.topic))}
        found = map(self.get, sorted(names))
        return [each for each in found if kind in (None, each.kind) and level in (None, each.level)]

    def summary(self, template: Template) -> TemplateSummary:
        facts = {name: getattr(template, name) for name in TemplateSummary.model_fields if name != "own"}
        return TemplateSummary(**facts, own=template.id in self.own)


def library_for(caller: Caller, course_id: int | None = None) -> Library:
    """For staff only: a template's text holds its answers."""
    require_role(caller, STAFF)
    with caller.read() as session:
        return Library(caller.site.bank, session, course_for(session, caller, course_id, STAFF) if course_id else None)


def search_templates(caller: Caller, search: Search) -> Page[TemplateSummary]:
    library, words = library_for(caller, search.course), search.q.casefold().split()

    def misses(text: str) -> bool:
        return not all(word in text.casefold() for word in words)

    found = [
        each
        for each in library.find(search.topic, search.kind, search.level)
        if not misses(f"{each.id} {each.title} {each.source.data.get('statement', '')}")
    ]
    found.sort(key=lambda each: misses(f"{each.id} {each.title}"))
    return page_of(found, search, library.summary)


def get_template(caller: Caller, name: str, course_id: int | None = None) -> TemplateView:
    library = library_for(caller, course_id)
    template = library.get(name)
    return TemplateView(**dict(library.summary(template)), text=template.text)


def sample_template(caller: Caller, name: str, sample: Sample, course_id: int | None = None) -> SampleView:
    """One instance with its key and solution. Students' seeds are secret, so it shows none of theirs."""
    library = library_for(caller, course_id)
    return sample_of(library.get(name), sample, library.policy)


def sample_of(template: Template, sample: Sample, policy: Policy) -> SampleView:
    problem = template.generate(sample.seed, sample.setting, sample.values or None)
    marked = None if sample.answers is None else dict(problem.grade(sample.answers, policy).parts)
    face = face_of(problem, EVERYTHING)
    face |= {"template": template.id, "seed": sample.seed, "has_diagrams": template.has_diagrams}
    return SampleView(hints=problem.hints, marked=marked, **face)
