"""Revision: a student's standing by topic, what to try next, what to redo, and the problems to choose from."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from enum import StrEnum
from statistics import fmean

from pydantic import BaseModel, Field

from courses.bank.library import Level
from courses.core.errors import NotFoundError
from courses.core.fields import Page, Paging, page_of
from courses.core.site import Caller
from courses.practice.offer import Paused, paused_for, practice_assignment, public_ids, topic_of
from courses.practice.record import RIGHT, Outcome, outcomes_of, redoable_ids
from generator.bank import Bank
from generator.templates.header import Kind
from generator.templates.search import Card

_RECENT = 8
_SECURE_SHARE, _SECURE_PROBLEMS, _WEAK_SHARE = 0.8, 3, 0.5


class Standing(StrEnum):
    """In the order in which they call for attention."""

    NEEDS_WORK = "needs_work"
    GETTING_THERE = "getting_there"
    NOT_STARTED = "not_started"
    SECURE = "secure"


class Suggestion(BaseModel):
    id: str = Field(description="To send as `template`.")
    title: str
    level: int
    again: bool = Field(description="True if it was tried before and is not yet right.")


class TopicProgress(BaseModel):
    topic: str
    problems: int = Field(description="How many the topic has.")
    tried: int = Field(description="How many different ones have been tried.")
    share: float | None = Field(None, description=f"Of the marks, from 0 to 1, over the latest {_RECENT} tried.")
    state: Standing
    next: Suggestion | None = Field(None, description="What to try next, in a topic that has been begun.")


class Redo(BaseModel):
    """A problem of assessed work that lost marks, and has not been got right since."""

    attempt: int
    problem: int
    assignment_title: str
    number: str
    title: str
    share: float = Field(description="Of its marks, from 0 to 1.")


class Progress(BaseModel):
    topics: list[TopicProgress] = Field(description="Those that most need work come first.")
    redo: list[Redo] = Field(description="The latest first.")


class ProblemSearch(Paging):
    kind: Kind | None = None
    level: Level | None = None


class PracticeProblem(BaseModel):
    id: str = Field(description="To send as `template`.")
    title: str
    subtopic: str | None = None
    kind: str
    level: int
    minutes: int
    has_diagrams: bool
    share: float | None = Field(None, description="Of its marks, from 0 to 1, when it was last tried.")


def get_progress(caller: Caller, course_id: int) -> Progress:
    """The caller's own standing in every topic, and the assessed problems that are worth redoing."""
    bank = caller.site.bank
    with caller.read() as session:
        practice_assignment(session, caller, course_id)
        paused = paused_for(session.connection(), caller, course_id)
        redoable = redoable_ids(session.connection(), bank, course_id)
    outcomes = outcomes_of(caller, course_id)
    by_topic: dict[str, dict[str, float]] = defaultdict(dict)
    for name, outcome in _latest(outcomes).items():
        by_topic[topic_of(name)][name] = outcome.share
    topics = [_topic_progress(bank, name, by_topic[name], paused) for name in bank.topics() if public_ids(bank, name)]
    topics.sort(key=lambda each: (list(Standing).index(each.state), each.share or 0))
    redo = [
        Redo(
            attempt=each.sitting.attempt_id,
            problem=each.problem_id,
            assignment_title=each.title,
            number=each.number,
            title=bank.card(each.template).title,
            share=round(each.share, 3),
        )
        for each in _still_wrong(caller, outcomes)
        if each.template in redoable
    ]
    return Progress(topics=topics, redo=redo)


def practice_problems(caller: Caller, course_id: int, topic: str, search: ProblemSearch) -> Page[PracticeProblem]:
    """A topic's problems, easiest first, with how the caller did on each. It never says which are paused."""
    bank = caller.site.bank
    with caller.read() as session:
        practice_assignment(session, caller, course_id)
    if not (cards := _cards(bank, topic)):
        raise NotFoundError("topic")
    latest = _latest(outcomes_of(caller, course_id))

    def show(card: Card) -> PracticeProblem:
        return PracticeProblem(
            id=card.id,
            title=card.title,
            subtopic=card.subtopic.name if card.subtopic else None,
            kind=card.kind,
            level=card.level,
            minutes=card.minutes,
            has_diagrams=card.kind == "numerical" and bank.get(card.id).has_diagrams,
            share=round(latest[card.id].share, 3) if card.id in latest else None,
        )

    return page_of(
        [c for c in cards if search.kind in (None, c.kind) and search.level in (None, c.level)], search, show
    )


def _latest(outcomes: Sequence[Outcome]) -> dict[str, Outcome]:
    """The last outcome of each template, earliest first."""
    last_first: dict[str, Outcome] = {}
    for each in reversed(outcomes):
        last_first.setdefault(each.template, each)
    return dict(reversed(last_first.items()))


def _still_wrong(caller: Caller, outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Open work is left out, as it can still be put right for marks."""
    wrong: dict[str, Outcome] = {}
    for each in outcomes:
        if each.share >= RIGHT:
            wrong.pop(each.template, None)
        elif each.sitting.traits.assessed and each.sitting.is_over(caller.now):
            wrong[each.template] = each
    return list(reversed(wrong.values()))


def _cards(bank: Bank, topic: str) -> list[Card]:
    cards = map(bank.card, public_ids(bank, topic))
    return sorted(cards, key=lambda card: (card.level, card.kind != "numerical", card.minutes, card.title))


def _topic_progress(bank: Bank, topic: str, shares: Mapping[str, float], paused: Paused) -> TopicProgress:
    progress = TopicProgress(
        topic=topic, problems=len(public_ids(bank, topic)), tried=len(shares), state=Standing.NOT_STARTED
    )
    if shares:
        progress.share = share = round(fmean(list(shares.values())[-_RECENT:]), 3)
        secure = share >= _SECURE_SHARE and len(shares) >= _SECURE_PROBLEMS
        weak = Standing.NEEDS_WORK if share < _WEAK_SHARE else Standing.GETTING_THERE
        progress.state = Standing.SECURE if secure else weak
        if topic not in paused.veiled_topics:
            progress.next = _suggest([card for card in _cards(bank, topic) if card.id not in paused.templates], shares)
    return progress


def _suggest(cards: Sequence[Card], shares: Mapping[str, float]) -> Suggestion | None:
    """The one that went worst; or else a new one, a level up once two at a level are right, on new ground if any."""
    if wrong := [card for card in cards if shares.get(card.id, 1) < RIGHT]:
        card = min(wrong, key=lambda card: shares[card.id])
        return Suggestion(id=card.id, title=card.title, level=card.level, again=True)
    right = [card for card in cards if card.id in shares]
    reached = max((card.level for card in right), default=1)
    level = reached + (sum(card.level == reached for card in right) >= 2)
    covered = [card.subtopic for card in right]
    if not (new := [card for card in cards if card.id not in shares]):
        return None
    card = min(new, key=lambda card: (abs(card.level - level), card.kind != "numerical", card.subtopic in covered))
    return Suggestion(id=card.id, title=card.title, level=card.level, again=False)
