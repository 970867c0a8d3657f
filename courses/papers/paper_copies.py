"""A paper's copies over all its print runs, and which of them each student sat."""

import json
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from courses.core.cache import Cache
from courses.core.errors import InputError
from courses.core.site import Caller
from courses.jobs import jobs
from courses.papers.met_before import manifest_of
from courses.papers.paper_assignment import find_paper
from db.models import Assignment, Attempt, Instance, Job, Person
from generator.papers.manifest import Copy, Manifest

_MANIFESTS: Cache[Manifest] = Cache(4)


@dataclass(frozen=True)
class Printed:
    """A print run, with the copies of the same paper that were printed before or after it."""

    course_id: int
    title: str
    manifest: Manifest

    def assignment(self, session: Session) -> Assignment | None:
        """Where its marks are, once any have been stored."""
        return find_paper(session, self.course_id, self.manifest)

    def own_copy(self, student: Person) -> Copy | None:
        """The copy that was printed for a student, or else the only set."""
        sets = [copy for copy in self.manifest.copies if not copy.student]
        named = (copy for copy in self.manifest.copies if copy.student == student.ref)
        return next(named, sets[0] if len(sets) == 1 else None)

    def copy_called(self, code: str) -> Copy:
        """By its code, or by the letter of its set."""
        for copy in self.manifest.copies:
            if code.strip().upper() in (copy.code, *([copy.set] * (not copy.student))):
                return copy
        raise InputError(f"no copy of this paper has the code {code[:20]!r}")

    def copies_sat(self, session: Session, paper: Assignment | None, students: list[Person]) -> dict[int, Copy | None]:
        """By the person's id: the copy that their stored script is on, or else their own."""
        found = {student.id: self.own_copy(student) for student in students}
        if paper is None:
            return found
        first = self.manifest.plan.slots[0].label
        # Of copies with the same numbers, a set comes before one with another student's name.
        copies = sorted(self.manifest.copies, key=lambda copy: not copy.student)
        by_seed = {copy.problems[first].record["seed"]: copy for copy in copies}
        stored = select(Attempt.person_id, Instance.record).join(Instance).where(Instance.position == 1)
        mine = (Attempt.assignment_id == paper.id, ~Attempt.set_aside, Attempt.person_id.in_(found))
        for person_id, record in session.execute(stored.where(*mine)):
            own, seed = found[person_id], json.loads(record)["seed"]
            if not (own and own.problems[first].record["seed"] == seed):
                found[person_id] = by_seed.get(seed)
        return found


def printed_paper(caller: Caller, run_id: int) -> Printed:
    """The paper of a finished run that the caller may see."""
    with caller.read() as session:
        job = jobs.finished_job(session, caller, "papers", run_id)
        same = select(Job.id, Job.result).filter_by(course_id=job.course_id, run_key=job.run_key, state="done")
        runs = session.execute(same.order_by(Job.id == run_id, Job.id)).all()
    # A code rests on its copy's contents, so the codes say all that the manifests hold.
    key = (job.run_key, *(tuple(copy.values()) for run in runs for copy in run.result["copies"]))
    if (manifest := _MANIFESTS.get(key)) is None:
        manifests = [manifest_of(caller, run.id)[1] for run in runs]
        copies = {copy.code: copy for each in manifests for copy in each.copies}
        texts = {name: text for each in manifests for name, text in each.templates.items()}
        joined = {"copies": tuple(copies.values()), "templates": texts, "identity": job.run_key}
        _MANIFESTS.put(key, manifest := manifests[-1].model_copy(update=joined))
    return Printed(job.course_id, job.title, manifest)
