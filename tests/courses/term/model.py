"""The manual's rules for a term, written again from the manual and sharing no code with the product.

Every problem is the square bar: a stress for 2 marks, and an extension for 3 that follows from it. An answer is a
factor on the right value, and the unit in which it is spelled.
"""

from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from itertools import combinations, count
from math import ceil
from zoneinfo import ZoneInfo

ZONE, MINUTE = ZoneInfo("Europe/London"), timedelta(minutes=1)
MARKS = {"sigma": 2, "delta": 3}


def days_after(moment, days):
    return (moment.astimezone(ZONE).replace(tzinfo=None) + timedelta(days=days)).replace(tzinfo=ZONE).astimezone(UTC)


def is_past(deadline, now):
    return now > deadline + timedelta(seconds=5) if deadline.second else now >= deadline + MINUTE


@dataclass(eq=False)
class Student:
    id: str
    extra_time: float = 0
    group: str = ""
    active: bool = True


@dataclass
class Extension:
    due: datetime | None = None
    minutes: int = 0
    tries: int = 0
    until: datetime | None = None


@dataclass
class Problem:
    submissions: list = field(default_factory=list)
    """Each maps a part to its answer and the time that counts for it."""
    draft: dict = field(default_factory=dict)
    override: tuple | None = None
    by_hand: dict = field(default_factory=dict)
    kept: dict = field(default_factory=dict)
    """For each part whose mark a regrade kept, when that mark was earned."""

    def answers(self, submissions=None):
        return {part: answer for sent in submissions or self.submissions for part, (answer, _) in sent.items()}

    def values(self, part):
        return {sent[part][0][0] for sent in self.submissions if part in sent}


@dataclass(eq=False)
class Attempt:
    student: Student
    started: datetime
    retake: tuple | None
    """Its due date, which sitting counts, and a number that rises with each retake."""
    problems: list = field(default_factory=lambda: [Problem(), Problem()])
    finished: bool = False
    seen: bool = False
    set_aside: bool = False


@dataclass(eq=False)
class Assignment:
    students: list
    quiz: bool
    set_at: datetime
    due: datetime
    penalty: float
    counts: str
    tries: int | None
    limit: int | None
    tolerance: float = 0.01
    released: bool = False
    group_dues: dict = field(default_factory=dict)
    extensions: dict = field(default_factory=dict)
    excused: set = field(default_factory=set)
    retakes: dict = field(default_factory=dict)
    """Those that are granted and not started."""
    rulings: dict = field(default_factory=dict)
    attempts: list = field(default_factory=list)

    def extension(self, student, retake):
        return self.extensions.get((student, retake[2] if retake else 0), Extension())

    def extra(self, student, retake):
        window = timedelta() if retake or not self.quiz else self.group_dues.get(student.group, self.due) - self.set_at
        length = self.limit * MINUTE if self.limit else max(window, timedelta())
        return length * student.extra_time + self.extension(student, retake).minutes * MINUTE

    def due_for(self, student, retake=None):
        extension = self.extension(student, retake)
        due = retake[0] if retake else self.group_dues.get(student.group, self.due)
        due = max(due, extension.due or due) + ceil(self.extra(student, retake) / MINUTE) * MINUTE
        return max(due, extension.until or due)

    def closes_for(self, student, retake=None):
        due = self.due_for(student, retake)
        return days_after(due, ceil(1 / self.penalty)) if self.penalty and not retake else due

    def share(self, attempt, at):
        due = self.due_for(attempt.student, attempt.retake)
        days = next(days for days in count() if not is_past(days_after(due, days) if days else due, at))
        return max(0, 1 - self.penalty * days)

    def is_over(self, attempt, now):
        student, retake = attempt.student, attempt.retake
        if self.limit:
            end = attempt.started + self.limit * MINUTE + self.extra(student, retake)
            if now > max(end, self.extension(student, retake).until or end) + timedelta(seconds=5):
                return True
        ended = attempt.finished or attempt.seen or attempt.set_aside or (self.released and not retake)
        return ended or is_past(self.closes_for(student, retake), now)

    def is_open(self, attempt, now):
        return not self.is_over(attempt, now) and attempt.student not in self.excused

    def may_start(self, student, now):
        retake = self.retakes.get(student)
        closed = (self.released and not retake) or is_past(self.closes_for(student, retake), now)
        return not closed and student not in self.excused

    def is_closed(self, now):
        expected = [Student(""), *(each for each in self.students if each.active and each not in self.excused)]
        return self.released or all(is_past(self.closes_for(each), now) for each in expected)

    def shows_keys(self, attempt, now):
        return self.is_closed(now) and self.is_over(attempt, now)

    def has_a_try(self, attempt, problem, part, answer):
        if self.tries is None or problem.answers().get(part) == answer:
            return True
        return (
            len(problem.values(part) | {answer[0]})
            <= self.tries + self.extension(attempt.student, attempt.retake).tries
        )

    def hand_in_drafts(self, now):
        for attempt in (each for each in self.attempts if self.quiz and self.is_over(each, now)):
            for problem in attempt.problems:
                taken = {p: each for p, each in problem.draft.items() if self.has_a_try(attempt, problem, p, each[0])}
                if any(problem.answers().get(part) != answer for part, (answer, _) in taken.items()):
                    problem.submissions.append(taken)
                problem.draft = {}

    def verdict(self, answers, part):
        """Its marks, and whether it is right and not merely carried."""
        factor = answers[part][0]
        right = abs(factor - 1) <= self.tolerance
        carried = part == "delta" and "sigma" in answers and factor == answers["sigma"][0]
        return MARKS[part] * (right or carried), right

    def earned(self, attempt, problem):
        """For each part, its mark before any override or ruling, and when it first earned any."""
        answers, history, when_given, stands = {}, {part: [] for part in MARKS}, {}, {}
        for sent in problem.submissions:
            times = {part: at for part, (new, at) in sent.items() if answers.get(part) != new}
            answers |= {part: answer for part, (answer, _) in sent.items()}
            only_put_right = all(self.verdict(answers, part)[1] for part in times)
            for part in answers if times else ():
                marks = self.verdict(answers, part)[0]
                history[part].append((marks, times.get(part, max(times.values()))))
                if part in times:
                    when_given[part] = stands[part] = marks
                else:
                    stands[part] = max(marks, when_given[part], stands[part] * only_put_right)
        earned = {}
        for part in MARKS:
            most = stands.get(part, 0) if self.counts == "last" else MARKS[part]
            score = max((min(marks, most) * self.share(attempt, at) for marks, at in history[part]), default=0)
            if part in problem.by_hand:
                by_hand, marked = problem.by_hand[part]
                score = by_hand if marked == answers.get(part) else max(by_hand, min(score, stands[part]))
            if part in problem.kept:
                score = max(score, MARKS[part] * self.share(attempt, problem.kept[part]))
            earned[part] = score, next((at for marks, at in history[part] if marks), None)
        return earned

    def score(self, attempt):
        total = 0
        for number, problem in enumerate(attempt.problems, 1):
            mark = sum(score for score, _ in self.earned(attempt, problem).values())
            if problem.override:
                given, is_floor = problem.override
                mark = max(mark, given) if is_floor else given
            total += {"full_marks": 5, "dropped": 0}.get(self.rulings.get(number), mark)
        return total

    def attempts_of(self, student):
        return [each for each in self.attempts if each.student is student and not each.set_aside]

    def is_due(self, student, now):
        attempts = self.attempts_of(student)
        if attempts and attempts[0].retake:
            return attempts[0].finished or is_past(self.due_for(student, attempts[0].retake), now)
        if not attempts and student in self.retakes:
            return is_past(self.due_for(student, self.retakes[student]), now)
        return self.released or is_past(self.due_for(student), now)

    def out_of(self):
        return 5 * sum(self.rulings.get(number) != "dropped" for number in (1, 2))

    def mark(self, student, among=None):
        """None if they are excused, or never started."""
        mark = None
        for attempt in (among or self.attempts_of(student)) if student not in self.excused else ():
            latest = mark is None or attempt.retake[1] == "latest"
            mark = self.score(attempt) if latest else max(mark, self.score(attempt))
        return mark


def grade(marks, categories):
    """`marks` holds a category, a score and its most, for all that is due. `categories` gives weights and drops."""
    earned = weights = 0
    for name, (weight, drops) in (categories or {None: (1, 0)}).items():
        if own := [mark[1:] for mark in marks if name in (None, mark[0])]:
            choices = combinations(own, max(1, len(own) - drops))
            earned += weight * max(sum(score for score, _ in kept) / sum(most for _, most in kept) for kept in choices)
            weights += weight
    return 100 * earned / weights if weights else None
