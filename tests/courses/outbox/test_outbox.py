"""The outbox, with a channel that only keeps what it is given."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select

from courses.core.errors import InputError
from courses.outbox import dispatcher
from courses.outbox.client import UnreachableError
from courses.outbox.marks import mark_to_show
from courses.outbox.messages import Message, NotYetError, add_destination
from courses.outbox.sending import ready_destinations, send_to
from courses.outbox.sweep import sweep
from db.models import Attempt, Delivery, Instance

DUE = "2030-03-01T12:00"


class Recorder:
    def __init__(self, school):
        self.site, self.channels = school.site, {"test": self}
        self.changes, self.sent, self.on_send = [], [], lambda: None
        dispatcher.stop(self.site)
        with self.site.database.write() as session:
            self.id = add_destination(session, school.course_id, "test").id

    def messages(self, session, destination, changes):
        self.changes += changes
        moved = [each.after for each in changes if each.after.released != each.before.released]
        return [Message(f"{m.assignment_id} {m.student_id}", {}, m.assignment_id, m.student_id) for m in moved]

    def send(self, site, delivery):
        mark = mark_to_show(site, delivery.assignment_id, delivery.student_id).mark
        self.on_send()
        self.sent.append(mark.released)

    def run(self):
        """What one look sends."""
        before = len(self.sent)
        sweep(self.site, self.channels)
        for each in ready_destinations(self.site):
            send_to(self.site, self.channels, each)
        return self.sent[before:]

    def fail_with(self, error):
        def fail():
            if error:
                raise error

        self.on_send = fail

    def deliveries(self):
        with self.site.database.connect() as connection:
            return connection.execute(select(Delivery.state, Delivery.tries, Delivery.error).order_by("id")).all()


@pytest.fixture
def out(school):
    return Recorder(school)


def test_only_the_latest_mark_is_sent_and_only_once(school, out):
    homework = school.assign()
    (work,) = school.students[0].start(homework)
    school.lecturer.post(f"{homework}/trial")
    assert out.run() == []
    work.submit(sigma=work.right()["sigma"])
    sweep(school.site, out.channels)
    full = work.submit(**work.right())["score"]
    assert (out.run(), out.run()) == ([full], [])
    assert [each.sequence for each in out.changes] == [1, 2, 3]
    with school.site.database.connect() as connection:
        assert not [
            row for model in (Attempt, Instance) for row in connection.execute(select(model).where(model.unswept))
        ]


def test_marks_from_before_the_course_was_watched_are_sent(school):
    (work,) = school.students[0].start(school.assign())
    full = work.submit(**work.right())["score"]
    assert Recorder(school).run() == [full]


def test_decisions_that_touch_no_problem(school, out):
    homework = school.assign(release={"marks": "manual"})
    (work,) = school.students[0].start(homework)
    work.submit(**work.right())
    assert out.run() == [] and out.changes[-1].after.score == 5
    school.lecturer.post(f"{homework}/release")
    assert out.run() == [5]
    school.lecturer.ok("PUT", f"{homework}/excusals/001", {"reason": "Ill"})
    assert out.run() == [None] and out.changes[-1].after.excused
    school.lecturer.ok("DELETE", f"{homework}/excusals/001")
    school.lecturer.ok("PUT", f"{work.path}/override", {"score": 1, "reason": "Copied"})
    assert out.run() == [1]


def test_a_quiz_is_sent_by_the_clock_once_the_last_student_is_out_of_time(school, out):
    quiz = school.assign("quiz", due=DUE, time_limit=30)
    school.lecturer.ok("PUT", f"{quiz}/extensions/002", {"due": "2030-03-01T15:00"})
    (work,) = school.students[0].start(quiz)
    work.draft(**work.right())
    assert out.run() == [] and out.changes[-1].after.handed_in_id is None
    school.wait(minutes=31)
    assert out.run() == [] and out.changes[-1].after.handed_in_id and out.changes[-1].after.score == 5
    school.wait(hours=3)
    assert out.run() == []
    school.wait(hours=3)
    assert out.run() == [5]
    with school.site.database.connect() as connection:
        assert connection.scalar(select(Attempt.keys_seen))


def test_withdrawing_the_student_whom_the_class_waits_for_releases_it(school, out):
    quiz = school.assign("quiz", due=DUE)
    school.lecturer.ok("PUT", f"{quiz}/extensions/002", {"due": "2030-04-01T15:00"})
    (work,) = school.students[0].start(quiz)
    work.submit(**work.right())
    school.wait(hours=4)
    assert out.run() == []
    school.lecturer.ok("PATCH", f"{school.course}/students/002", {"active": False})
    assert out.run() == [5]


def test_a_late_extension_for_one_student_clears_nobody_elses_mark(school, out):
    quiz = school.assign("quiz", due=DUE)
    (work,) = school.students[0].start(quiz)
    work.submit(**work.right())
    school.wait(hours=4)
    assert out.run() == [5]
    school.lecturer.ok("PUT", f"{quiz}/extensions/002", {"due": "2030-04-01T15:00"})
    assert out.run() == []


def test_a_retake_counts_when_it_is_handed_in(school, out):
    quiz = school.assign("quiz", due=DUE)
    school.students[0].start(quiz)
    school.wait(hours=4)
    assert out.run() == [0]
    school.lecturer.post(f"{quiz}/retakes/001", {"due": "2030-03-05T12:00", "reason": "Ill"})
    (work,) = school.students[0].start(quiz)
    work.submit(**work.right())
    assert out.run() == []
    work.user.post(f"{work.attempt}/finish")
    assert out.run() == [5]


def test_a_release_taken_back_during_an_outage_is_never_sent(school, out):
    quiz = school.assign("quiz")
    (work,) = school.students[0].start(quiz)
    work.submit(**work.right())
    school.lecturer.post(f"{quiz}/release")
    sweep(school.site, out.channels)
    school.lecturer.ok("DELETE", f"{quiz}/release")
    send_to(school.site, out.channels, out.id)
    assert out.sent == [None] and work.user.get(work.attempt)["open"]


def submit_all(school):
    homework = school.assign()
    works = [student.start(homework)[0] for student in school.students]
    for work in works:
        work.submit(**work.right())
    return works


def test_an_outage_pauses_the_destination_for_longer_each_time(school, out):
    submit_all(school)
    out.fail_with(UnreachableError("down"))
    tries = []
    for _ in range(8):
        out.run()
        tries.append(sum(each.tries for each in out.deliveries()))
        school.wait(seconds=5)
    assert tries == [1, 2, 2, 3, 3, 3, 3, 4]
    out.fail_with(None)
    school.wait(minutes=1)
    assert out.run() == [5, 5, 5] and {(each.state, each.error) for each in out.deliveries()} == {("sent", None)}


@pytest.mark.parametrize(
    ("error", "state", "later"),
    [(InputError("no"), "refused", []), (NotYetError("no"), "waiting", [5] * 3), (KeyError(), "waiting", [5] * 3)],
)
def test_one_failed_message_holds_up_no_other(school, out, error, state, later):
    submit_all(school)
    out.fail_with(error)
    out.run()
    assert [(each.state, each.tries) for each in out.deliveries()] == [(state, 1)] * 3
    out.fail_with(None)
    school.wait(hours=1)
    assert out.run() == later


def test_a_fault_in_one_assignment_holds_up_no_other(school, out):
    faulty, usual = submit_all(school)[0].user.get(f"{school.course}/assignments")["items"][0]["id"], out.messages
    submit_all(school)
    out.messages = lambda *given: 1 / 0 if given[2][0].after.assignment_id == faulty else usual(*given)
    assert out.run() == [5] * 3
    out.messages = usual
    school.wait(minutes=6)
    assert out.run() == [5] * 3


def test_a_mark_that_changes_while_it_is_being_sent_is_sent_again(school, out):
    (work,) = school.students[0].start(school.assign())
    part = work.submit(sigma=work.right()["sigma"])["score"]

    def meanwhile():
        out.fail_with(None)
        work.submit(**work.right())
        assert out.run() == [], "another worker must not overtake"

    out.on_send = meanwhile
    assert out.run() == [part, 5]


def test_another_worker_takes_over_from_one_that_died(school, out):
    submit_all(school)
    out.fail_with(SystemExit())
    with pytest.raises(SystemExit):
        out.run()
    out.fail_with(None)
    assert out.run() == []
    school.wait(minutes=6)
    assert out.run() == [5, 5, 5]


def test_workers_that_look_together_send_each_mark_once(school, out):
    submit_all(school)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: out.run(), range(4)))
    out.run()
    assert out.sent == [5, 5, 5] and [each.sequence for each in out.changes] == [1, 2, 3]


def test_a_destination_that_hangs_holds_up_no_submission(school, out):
    works, reached, free = submit_all(school), threading.Event(), threading.Event()
    out.on_send = lambda: (reached.set(), free.wait(60))
    dispatcher.start(school.site, out.channels)
    dispatcher.wake(school.site)
    assert reached.wait(60)
    assert works[0].submit(sigma="1 MPa")["id"] and not out.sent
    free.set()
    dispatcher.stop(school.site)
    assert out.sent
