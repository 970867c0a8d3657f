"""Plays terms at random against `model`. `make test-term` plays many more.

It checks that every stored mark is the model's, that nothing acknowledged is lost, that nothing withheld is shown,
and that a request which succeeds has its effect while one that is refused has none.
"""

import os
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule, run_state_machine_as_test

from api.channels import CHANNELS
from courses.core.site import Caller
from courses.jobs import runner
from courses.outbox import dispatcher
from courses.papers.paper_marks import SheetOptions, mark_sheet
from generator.bank import Bank
from generator.papers.blueprint import load_blueprint
from generator.papers.copies import draw_copies
from tests.api.printing import ONE_BAR
from tests.api.school import BANK, BAR, School, Work
from tests.courses.term import model
from tests.databases import migrated_database, open_quickly

TERMS = int(os.environ.get("LOADCASE_TEST_TERMS", "6"))
pick = st.sampled_from
anyone, which, parts = st.integers(0, 2), st.integers(0, 11), pick(["sigma", "delta"])
answers = st.dictionaries(parts, st.tuples(pick([1, 1, 1.03, 1.7, 2.3]), st.booleans()), min_size=1)
# The term begins two days before the clocks go forward.
waits = pick([timedelta(seconds=s) for s in (4, 30, 61, 600, 1500, 3600, 23 * 3600, 86400)])
ahead = pick([timedelta(minutes=m) for m in (-90, 0, 1, 30, 60, 1440, 1440, 4000)])


@cache
def manifest():
    return draw_copies(load_blueprint(ONE_BAR), Bank([BANK]), 1, sets=1)


def spelled(work, chosen):
    typed = {}
    for part, (factor, other_unit) in chosen.items():
        number, unit = work.right(factor)[part].split()
        typed[part] = f"{number} { ({'MPa': 'N/mm2', 'mm': 'millimetres'}[unit] if other_unit else unit) }"
    return typed


class Term(RuleBasedStateMachine):
    database_kind = "sqlite"

    def __init__(self):
        super().__init__()
        self.stack = ExitStack()
        self.url = self.stack.enter_context(
            migrated_database(self.database_kind, Path(self.stack.enter_context(TemporaryDirectory())))
        )
        self.school = self.stack.enter_context(School.in_process(self.url))
        self.school.now, self.lecturer = datetime(2030, 3, 29, 9, tzinfo=UTC), self.school.lecturer
        self.students = [model.Student(user.id) for user in self.school.students]
        self.assignments, self.paths, self.works, self.paper, self.paper_id = [], {}, {}, {}, None
        self.acknowledged, self.categories = [], {}

    def teardown(self):
        with self.stack:
            self.check()
            self.school.site.database.close()

    @property
    def now(self):
        return self.school.now

    def date(self, offset):
        return self.now.replace(second=0) + offset

    def assignment(self, index):
        return self.assignments[index % len(self.assignments)]

    def attempt(self, index):
        """Recent attempts come up most, as they are the ones still open."""
        return list(self.works)[-1 - index % min(len(self.works), 4)]

    def staff(self, method, path, body=None):
        """Whether it succeeded. It may be refused, but never fail."""
        reply = self.lecturer.send(method, path, body)
        assert reply.status_code in (200, 204, 404, 409, 422), reply.text
        return reply.is_success

    def settle(self):
        for assignment in self.assignments:
            assignment.hand_in_drafts(self.now)

    @initialize(quiz=st.booleans(), penalty=pick([0, 0.25, 0.5]), counts=pick(["best", "last"]), limit=pick([None, 20]))
    def begin(self, quiz, penalty, counts, limit):
        self.assign(quiz, timedelta(hours=1), penalty, counts, 3, limit)
        self.start(0, 0)
        self.start(0, 1)

    @precondition(lambda self: len(self.assignments) < 3)
    @rule(
        quiz=st.booleans(),
        due=ahead,
        penalty=pick([0, 0.25]),
        counts=pick(["best", "last"]),
        tries=pick([None, 2]),
        limit=pick([None, 20]),
    )
    def assign(self, quiz, due, penalty, counts, tries, limit):
        made = model.Assignment(
            self.students, quiz, self.now, self.date(due), penalty, counts, tries, limit if quiz else None
        )
        rules = {"due": made.due.isoformat(), "late_penalty": penalty, "counts": counts, "tries": tries}
        problems = [{"template": BAR, "count": 2}]
        self.paths[made] = self.school.assign(
            "quiz" if quiz else "homework", problems, time_limit=made.limit, shuffle=False, **rules
        )
        self.assignments.append(made)

    @rule(wait=waits)
    def time_passes(self, wait):
        self.school.now += wait
        self.settle()

    @rule()
    def restart(self):
        site = self.school.site
        dispatcher.stop(site)
        runner.stop(site)
        site.database.close()
        site.database = open_quickly(self.url)
        runner.resume(site)
        dispatcher.start(site, CHANNELS)

    @rule(index=which, who=anyone)
    def start(self, index, who):
        assignment, student, user = self.assignment(index), self.students[who], self.school.students[who]
        own = sorted((a for a in assignment.attempts if a.student is student), key=lambda each: not each.set_aside)
        afresh = assignment.may_start(student, self.now) and (
            student in assignment.retakes or not assignment.attempts_of(student)
        )
        reply = user.send("POST", f"{self.paths[assignment]}/attempts")
        assert reply.is_success == (student.active and bool(afresh or own)), reply.text
        if not reply.is_success:
            return
        view = reply.json()
        if afresh:
            for earlier in own:
                earlier.finished = True
            own.append(model.Attempt(student, self.now, assignment.retakes.pop(student, None)))
            assignment.attempts.append(own[-1])
            self.works[assignment, own[-1]] = [Work(user, view["id"], problem) for problem in view["problems"]]
            self.settle()
        assert f"/attempts/{view['id']}" == self.works[assignment, own[-1]][0].attempt
        self.is_shown(assignment, own[-1], view)

    def is_shown(self, assignment, attempt, view):
        released = assignment.shows_keys(attempt, self.now)
        assert view["open"] == assignment.is_open(attempt, self.now)
        assert {("keys" in each, "solution" in each) for each in view["problems"]} == {(released, released)}
        assert view.get("score") == (
            pytest.approx(assignment.score(attempt)) if released or not assignment.quiz else None
        )
        attempt.seen |= released

    @rule(index=which)
    def look(self, index):
        assignment, attempt = key = self.attempt(index)
        if attempt.student.active:
            work = self.works[key][0]
            self.is_shown(assignment, attempt, work.user.get(work.attempt))

    @rule(index=which, who=anyone)
    def look_at_the_list(self, index, who):
        assignment, student = self.assignment(index), self.students[who]
        if student.active:
            view = self.school.students[who].get(self.paths[assignment])
            shown = [
                a for a in assignment.attempts_of(student) if not assignment.quiz or assignment.shows_keys(a, self.now)
            ]
            assert ("score" in view) == (bool(shown) and student not in assignment.excused)
            for attempt in shown if assignment.quiz and "score" in view else ():
                attempt.seen = True

    @rule(index=which, place=st.integers(0, 1), chosen=answers)
    def submit(self, index, place, chosen):
        assignment, attempt = key = self.attempt(index)
        work, problem = self.works[key][place], attempt.problems[place]
        reply = work.user.send("POST", f"{work.path}/submissions", {"answers": spelled(work, chosen)})
        repeat = bool(problem.submissions) and problem.answers(problem.submissions[-1:]) == chosen
        is_open = assignment.is_open(attempt, self.now)
        allowed = is_open and all(assignment.has_a_try(attempt, problem, *each) for each in chosen.items())
        assert reply.is_success == (attempt.student.active and (repeat or allowed)), reply.text
        if not reply.is_success:
            return
        saved = {part: each for part, each in problem.draft.items() if assignment.quiz and each[0] == chosen.get(part)}
        if not repeat:
            problem.submissions.append({part: (answer, self.now) for part, answer in chosen.items()} | saved)
        if is_open:
            problem.draft = {part: each for part, each in problem.draft.items() if part not in chosen}
        released = assignment.shows_keys(attempt, self.now)
        assert ("parts" in reply.json()) == (released or not assignment.quiz)
        attempt.seen |= released
        self.acknowledged.append((work, reply.json()["id"], spelled(work, chosen)))

    @rule(index=which, place=st.integers(0, 1), chosen=st.lists(answers, min_size=2, max_size=3), wait=waits)
    def keep_trying(self, index, place, chosen, wait):
        for each in chosen:
            self.submit(index, place, each)
            self.time_passes(wait / 4 // timedelta(seconds=1) * timedelta(seconds=1))
        self.check()

    @rule(index=which, place=st.integers(0, 1), chosen=answers)
    def save_a_draft(self, index, place, chosen):
        assignment, attempt = key = self.attempt(index)
        work, draft = self.works[key][place], attempt.problems[place].draft
        reply = work.user.send("PUT", f"{work.path}/draft", {"answers": spelled(work, chosen)})
        assert reply.is_success == (attempt.student.active and assignment.is_open(attempt, self.now)), reply.text
        if reply.is_success:
            draft |= {part: (new, self.now) for part, new in chosen.items() if draft.get(part, [None])[0] != new}

    @rule(index=which)
    def hand_in(self, index):
        assignment, attempt = key = self.attempt(index)
        work = self.works[key][0]
        if (reply := work.user.send("POST", f"{work.attempt}/finish")).is_success:
            attempt.finished |= not assignment.is_over(attempt, self.now)
            self.settle()
            self.is_shown(assignment, attempt, reply.json())

    @rule(
        index=which,
        due=st.none() | ahead,
        penalty=pick([0, 0.25, 0.5]),
        counts=pick(["best", "last"]),
        confirm=st.booleans(),
    )
    def edit(self, index, due, penalty, counts, confirm):
        assignment = self.assignment(index)
        due = assignment.due if due is None else self.date(due)
        change = {"due": due.isoformat(), "late_penalty": penalty, "counts": counts, "confirm": confirm}
        if self.staff("PATCH", self.paths[assignment], change):
            assignment.due, assignment.penalty, assignment.counts = due, penalty, counts
            self.settle()
        else:
            assert not confirm

    @rule(
        index=which,
        who=anyone,
        due=st.none() | ahead,
        minutes=pick([0, 0, 15]),
        tries=pick([0, 0, 1]),
        reopen=st.booleans(),
    )
    def extend(self, index, who, due, minutes, tries, reopen):
        assignment, student = self.assignment(index), self.students[who]
        new = model.Extension(None if due is None else self.date(due), minutes, tries)
        body = {
            "due": new.due and new.due.isoformat(),
            "extra_minutes": minutes,
            "extra_tries": tries,
            "reopen": reopen,
        }
        if not self.staff("PUT", f"{self.paths[assignment]}/extensions/{student.id}", body):
            return
        attempts = [] if student in assignment.retakes else assignment.attempts_of(student)
        retake = attempts[-1].retake if attempts else assignment.retakes.get(student)
        if reopen and attempts:
            attempts[-1].finished = attempts[-1].seen = False
            if assignment.is_over(attempts[-1], self.now) or assignment.extension(student, retake).until:
                new.until = self.now + timedelta(minutes=minutes) if minutes else new.due
        assignment.extensions[student, retake[2] if retake else 0] = new
        self.settle()
        if reopen and attempts:
            assert (
                self.lecturer.get(self.works[assignment, attempts[-1]][0].attempt)["open"]
                or student in assignment.excused
            )

    @rule(index=which, who=anyone)
    def withdraw_an_extension(self, index, who):
        assignment, student = self.assignment(index), self.students[who]
        withdrawn = self.staff("DELETE", f"{self.paths[assignment]}/extensions/{student.id}")
        latest = max((number for whose, number in assignment.extensions if whose is student), default=None)
        assert withdrawn == (assignment.extensions.pop((student, latest), None) is not None)
        self.settle()

    @rule(index=which, released=st.booleans())
    def release(self, index, released):
        assignment = self.assignment(index)
        assert self.staff("POST" if released else "DELETE", f"{self.paths[assignment]}/release")
        assignment.released = released
        self.settle()

    @rule(index=which, tolerance=pick([0.01, 0.05]), never_lower=st.booleans())
    def regrade(self, index, tolerance, never_lower):
        assignment = self.assignment(index)
        wanted = {"tolerance": f"{tolerance:.0%}", "never_lower": never_lower}
        preview, applied = (
            self.lecturer.post(f"{self.paths[assignment]}/regrade", wanted | {"apply": a}) for a in (False, True)
        )
        assert applied == preview | {"applied": True}
        problems = [(attempt, problem) for attempt in assignment.attempts for problem in attempt.problems]
        before, assignment.tolerance = [assignment.earned(*each) for each in problems], tolerance
        for (attempt, problem), parts in zip(problems, before, strict=True):
            for part, (mark, at) in parts.items():
                if never_lower and mark > assignment.earned(attempt, problem)[part][0] + 1e-9:
                    problem.kept[part] = at
                    problem.by_hand.pop(part, None)

    @rule(index=which, place=st.integers(0, 1), score=pick([None, 0, 2.5]), floor=st.booleans())
    def override(self, index, place, score, floor):
        key = self.attempt(index)
        if self.staff(
            "PUT", f"{self.works[key][place].path}/override", {"score": score, "floor": floor, "reason": "Seen"}
        ):
            key[1].problems[place].override = None if score is None else (score, floor)

    @rule(index=which, place=st.integers(0, 1), part=parts, score=pick([None, 1]), queried=st.booleans())
    def mark_by_hand(self, index, place, part, score, queried):
        key = self.attempt(index)
        work, problem = self.works[key][place], key[1].problems[place]
        path, body = f"{work.path}/parts/{part}/mark", {"score": score}
        if (
            queried
            and score
            and (asked := work.user.send("POST", f"{work.path}/queries", {"part": part, "text": "Why?"})).is_success
        ):
            path, body = f"/queries/{asked.json()['id']}/reply", body | {"reply": "Agreed"}
        if self.staff("PUT", path, body):
            problem.kept.pop(part, None)
            problem.by_hand.pop(part, None)
            problem.by_hand |= {part: (score, problem.answers().get(part))} if score else {}

    @rule(index=which, number=st.integers(1, 2), ruling=pick([None, "full_marks", "dropped"]))
    def rule_on_a_question(self, index, number, ruling):
        assignment = self.assignment(index)
        path = f"{self.paths[assignment]}/questions/{number}/ruling"
        if self.staff("PUT", path, {"ruling": ruling, "reason": "Faulty"}) if ruling else self.staff("DELETE", path):
            assignment.rulings[number] = ruling

    @rule(index=which, who=anyone, due=ahead, counts=pick(["best", "latest"]), at_once=st.booleans())
    def grant_a_retake(self, index, who, due, counts, at_once):
        assignment, student = self.assignment(index), self.students[who]
        body = {"due": self.date(due).isoformat(), "counts": counts, "reason": "Ill"}
        if self.staff("POST", f"{self.paths[assignment]}/retakes/{student.id}", body):
            number = 1 + sum(each.student is student for each in assignment.attempts)
            assignment.retakes[student] = self.date(due), counts, number
            assignment.extensions.pop((student, number), None)
            assert assignment.may_start(student, self.now)
            if at_once:
                self.start(index, who)

    @rule(index=which, who=anyone)
    def withdraw_a_retake(self, index, who):
        assignment, student = self.assignment(index), self.students[who]
        if not self.staff("DELETE", f"{self.paths[assignment]}/retakes/{student.id}"):
            return
        if waiting := assignment.retakes.pop(student, None):
            assignment.extensions.pop((student, waiting[2]), None)
            return
        [each for each in assignment.attempts_of(student) if each.retake][-1].set_aside = True
        if not assignment.quiz and (earlier := assignment.attempts_of(student)):
            earlier[-1].finished = False
        self.settle()

    @rule(index=which, who=anyone)
    def excuse_or_withdraw_it(self, index, who):
        assignment, student = self.assignment(index), self.students[who]
        path = f"{self.paths[assignment]}/excusals/{student.id}"
        assert (
            self.staff("DELETE", path) if student in assignment.excused else self.staff("PUT", path, {"reason": "Ill"})
        )
        assignment.excused ^= {student}

    @rule(index=which, due=ahead, confirm=st.booleans())
    def give_a_group_its_date(self, index, due, confirm):
        assignment = self.assignment(index)
        if self.staff(
            "PUT", f"{self.paths[assignment]}/groups/B", {"due": self.date(due).isoformat(), "confirm": confirm}
        ):
            assignment.group_dues["B"] = self.date(due)
            self.settle()

    @rule(who=anyone, extra_time=pick([0, 0.25]), group=pick(["", "B"]))
    def change_a_student(self, who, extra_time, group):
        student = self.students[who]
        self.lecturer.ok(
            "PATCH", f"{self.school.course}/students/{student.id}", {"extra_time": extra_time, "group": group}
        )
        student.extra_time, student.group = extra_time, group
        self.settle()

    @rule(groups=st.tuples(pick("AB"), pick("AB"), pick(["A", "B", ""])))
    def import_a_roster(self, groups):
        listed = [(student, group) for student, group in zip(self.students, groups, strict=True) if group]
        roster = "id,name,section\n" + "".join(f"{each.id},Student {each.id},{group}\n" for each, group in listed)
        self.lecturer.post(f"{self.school.course}/roster", roster.encode(), params={"withdraw_absent": True})
        for student, group in zip(self.students, groups, strict=True):
            student.active, student.group = bool(group), group or student.group
        self.settle()

    @rule(marks=st.dictionaries(st.integers(0, 1), pick([0, 1, 2]), min_size=1), remove_absent=st.booleans())
    def upload_a_sheet(self, marks, remove_absent):
        rows = "".join(
            f"{manifest().copies[0].code},{self.students[who].id},1a,,{mark}\n" for who, mark in marks.items()
        )
        sheet, caller = (
            f"code,student,question,answer,mark\n{rows}".encode(),
            Caller(self.school.site, self.lecturer.token),
        )
        options = SheetOptions(remove_absent=remove_absent)
        self.paper_id = str(mark_sheet(caller, self.school.course_id, manifest(), sheet, options).assignment)
        self.paper = marks if remove_absent else self.paper | marks

    @rule(weights=st.dictionaries(pick(["Homework", "Quizzes", "Exams"]), pick([20, 50])), drops=st.integers(0, 1))
    def set_categories(self, weights, drops):
        categories = [{"name": name, "weight": weight, "drop_lowest": drops} for name, weight in weights.items()]
        self.lecturer.ok("PATCH", self.school.course, {"categories": categories})
        self.categories = {name: (weight, drops) for name, weight in weights.items()}

    def grade(self, student, marks, *more):
        due = [
            ("Quizzes" if each.quiz else "Homework", mark or 0, each.out_of())
            for each, mark in marks.items()
            if each.is_due(student, self.now) and student not in each.excused
        ]
        return pytest.approx(model.grade([*due, *more], self.categories), abs=0.006)

    @rule(who=anyone)
    def look_at_the_grade(self, who):
        student, marks = self.students[who], {}
        for each in self.assignments if student.active else ():
            own = each.attempts_of(student)
            shown = [attempt for attempt in own if not each.quiz or each.shows_keys(attempt, self.now)]
            if shown or (not own and (not each.quiz or each.is_closed(self.now))):
                marks[each] = each.mark(student, shown)
            for attempt in shown if each.quiz and student not in each.excused else ():
                attempt.seen = True
        if student.active:
            assert self.school.students[who].get(f"{self.school.course}/grade").get("grade") == self.grade(
                student, marks
            )

    @rule()
    def check(self):
        for who, student in enumerate(self.students):
            expected = {self.paths[each].rpartition("/")[2]: each.mark(student) for each in self.assignments}
            expected[self.paper_id] = self.paper.get(who)
            row = self.lecturer.get(f"{self.school.course}/students/{student.id}")
            stored = {key: mark["score"] for key, mark in row["marks"].items()}
            assert stored == pytest.approx({key: mark for key, mark in expected.items() if mark is not None}), student
            paper = [("Exams", self.paper[who], 5)] if who in self.paper else []
            assert row.get("grade") == self.grade(student, {a: a.mark(student) for a in self.assignments}, *paper)
        for work in {work for work, _, _ in self.acknowledged}:
            kept = {each["id"]: each["answers"] for each in self.lecturer.get(work.path)["submissions"]}
            assert all(kept[number] == typed for sent, number, typed in self.acknowledged if sent is work)


def test_a_term_goes_by_the_manual(database_kind):
    machine = type("Term", (Term,), {"database_kind": database_kind})
    run_state_machine_as_test(machine, settings=settings(max_examples=TERMS, stateful_step_count=60))
