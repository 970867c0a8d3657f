"""The templates that staff can set: the site's bank, under a course's own."""

import logging
from typing import Annotated

from pydantic import BaseModel, Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.bank.versions import Version, earlier_template, versions_of
from courses.core import limits
from courses.core.access import STAFF, course_for, require_role
from courses.core.fields import LARGEST_ID, Input, Line, Page, Paging, example
from courses.core.problem_store import stored_template
from courses.core.site import Caller
from courses.rules.release import EVERYTHING
from courses.work.submissions import AnswerMap
from courses.work.views import ProblemContent, content_of
from db.models import Course, OwnTemplate
from generator.bank import Bank
from generator.errors import LoadcaseError
from generator.problem import Template
from generator.results import PartResult
from generator.setting import Setting
from generator.shown import shown_with
from generator.templates.header import Kind
from generator.templates.search import Card
from generator.templates.search import search as ranked
from generator.templates.subtopics import subtopic_named, subtopic_of
from grader.policy import Policy

_log = logging.getLogger("loadcase.bank")

Level = Annotated[int, Field(ge=1, le=3)]
CourseId = Annotated[int, Field(ge=1, le=LARGEST_ID, description="Also use this course's own templates.")]
VersionNumber = Annotated[int, Field(ge=1, le=LARGEST_ID, description="One of its earlier `versions` in the course.")]


class Search(Paging):
    q: Line = Field("", description="Words to look for, with their synonyms. The best hits come first.")
    topic: Line | None = None
    subtopic: Line | None = Field(None, description="Its id or its name.")
    kind: Kind | None = None
    level: Level | None = None
    course: CourseId | None = None


class TemplateSummary(BaseModel):
    id: str
    topic: str
    subtopic: str | None = None
    title: str
    kind: Kind
    level: int
    minutes: int
    marks: float
    own: bool = Field(description="Uploaded to the course.")


class TemplateView(TemplateSummary):
    text: str = Field(description="With its pictures and tables inside it, so that it can be uploaded as it is.")
    versions: list[Version] = Field(description="Its earlier versions in the course, the latest first.")


class Wanted(Input):
    version: VersionNumber | None = None


class Sample(Input):
    model_config = example(seed=7, answers={"sigma": "63.7 MPa"})

    seed: int = Field(1, ge=0, le=LARGEST_ID)
    setting: Setting = Field(default_factory=Setting)
    values: dict[Line, Line] = Field(default_factory=dict, max_length=limits.PARTS_PER_SUBMISSION)
    answers: AnswerMap | None = Field(None, description="To see how these would be marked.")


class SampleView(ProblemContent):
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

    def ids(self, topic: str | None = None) -> list[str]:
        own = (name for name, each in self.own.items() if topic in (None, each.topic))
        return sorted({*self._bank.ids(topic), *own})

    def find(self, topic: str | None = None, kind: Kind | None = None, level: int | None = None) -> list[Template]:
        found = map(self.get, self.ids(topic))
        return [each for each in found if kind in (None, each.kind) and level in (None, each.level)]

    def cards(self, topic: str | None) -> list[Card]:
        """What a search looks at. A template that is at fault is logged and left out."""
        cards = []
        for name in self.ids(topic):
            try:
                cards.append(Card.of(self.own[name].source) if name in self.own else self._bank.card(name))
            except LoadcaseError as error:
                _log.warning("%s", error)
        return cards

    def summary(self, template: Template) -> TemplateSummary:
        facts = {name: getattr(template, name) for name in TemplateSummary.model_fields.keys() - {"own", "subtopic"}}
        subtopic = subtopic_of(template.source)
        return TemplateSummary(**facts, subtopic=subtopic.name if subtopic else None, own=template.id in self.own)


def library_for(caller: Caller, course_id: int | None = None) -> Library:
    """The templates that the caller can set in a course.

    It is for staff only, as a template's text holds its answers.
    """
    require_role(caller, STAFF)
    with caller.read() as session:
        return Library(caller.site.bank, session, course_for(session, caller, course_id, STAFF) if course_id else None)


def search_templates(caller: Caller, search: Search) -> Page[TemplateSummary]:
    """A page of the templates that suit the filters and the words, best first."""
    library, subtopic = library_for(caller, search.course), search.subtopic and subtopic_named(search.subtopic).id
    found = [
        card
        for card in library.cards(search.topic)
        if search.kind in (None, card.kind) and search.level in (None, card.level)
        if not subtopic or (card.subtopic and card.subtopic.id == subtopic)
    ]
    found = ranked(found, search.q)
    # Only those on the page are built.
    listed: list[TemplateSummary] = []
    while len(listed) < search.limit and (place := search.offset + len(listed)) < len(found):
        try:
            listed.append(library.summary(library.get(found[place].id)))
        except LoadcaseError as error:
            _log.warning("%s", error)
            del found[place]
    return search.page(listed, len(found))


def get_template(caller: Caller, name: str, course_id: int | None = None, version: int | None = None) -> TemplateView:
    """A template with its text, as it is now or as it was in an earlier version."""
    library = library_for(caller, course_id)
    with caller.read() as session:
        template = earlier_template(session, course_id, name, version) if version else library.get(name)
        versions = versions_of(session, course_id, template.id) if course_id else []
    return TemplateView(**dict(library.summary(template)), text=template.text, versions=versions)


def earlier_versions(caller: Caller, name: str, course_id: int) -> list[Version]:
    """The earlier versions of a template that a course has kept, the latest first."""
    with caller.read() as session:
        return versions_of(session, course_for(session, caller, course_id, STAFF).id, name)


def sample_template(caller: Caller, name: str, sample: Sample, course_id: int | None = None) -> SampleView:
    """Draws one problem from a template, with its key and solution.

    Students' seeds are secret, so it is none of theirs.
    """
    library = library_for(caller, course_id)
    return sample_of(library.get(name), sample, library.policy)


def sample_of(template: Template, sample: Sample, policy: Policy) -> SampleView:
    """Draws a problem as a sample asks, and marks any answers that came with it."""
    problem = shown_with(template.generate(sample.seed, sample.setting, sample.values or None), policy.decimal_mark)
    marked = None if sample.answers is None else dict(problem.grade(sample.answers, policy).parts)
    content = vars(content_of(problem, EVERYTHING))
    content |= {"template": template.id, "seed": sample.seed, "has_diagrams": template.has_diagrams}
    return SampleView(hints=problem.hints, marked=marked, **content)
