"""A lecturer's own templates in a course. Work that is already set keeps the text it was set with."""

from sqlalchemy import func, select

from courses.bank.vetting import Vetted, vet
from courses.core import limits
from courses.core.access import LECTURER, course_for
from courses.core.errors import InputError, NotFoundError, TooLargeError
from courses.core.problem_store import keep_texts, text_digest
from courses.core.site import Caller
from db.models import OwnTemplate
from generator.templates.source import decode


def check_upload(caller: Caller, course_id: int, data: bytes, seed: int = 1) -> Vetted:
    """Its faults, or a sample of it. Nothing is stored."""
    with caller.read() as session:
        course_for(session, caller, course_id, LECTURER)
    return vet(decode(data, "template"), seed)


def upload_template(caller: Caller, course_id: int, data: bytes) -> Vetted:
    """In this course it takes the place of any template with the same id, bundled or uploaded."""
    vetted = check_upload(caller, course_id, data)
    if vetted.faults or vetted.id is None:
        first = vetted.faults[0]
        raise InputError(f"the template was not stored: {first.where}: {first.message}", vetted.faults)
    text = decode(data, "template")
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        others = select(func.count()).where(OwnTemplate.course_id == course_id, OwnTemplate.template != vetted.id)
        if session.execute(others).scalar_one() >= limits.TEMPLATES_PER_COURSE:
            raise TooLargeError(f"a course holds at most {limits.TEMPLATES_PER_COURSE} templates of its own")
        keep_texts(session.connection(), [text])
        session.merge(OwnTemplate(course_id=course_id, template=vetted.id, digest=text_digest(text)))
    return vetted


def remove_template(caller: Caller, course_id: int, name: str) -> None:
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER)
        own = None if "\0" in name else session.get(OwnTemplate, (course_id, name))
        if own is None:
            raise NotFoundError("template of this course's own")
        session.delete(own)
