"""A lecturer's own templates in a course. Work that is already set keeps the text it was set with."""

from collections.abc import Mapping

from sqlalchemy import func, select

from courses.bank.versions import keep_version
from courses.bank.vetting import Vetted, fault_of, vet
from courses.core import limits
from courses.core.access import LECTURER, course_for
from courses.core.errors import InputError, NotFoundError, TooLargeError
from courses.core.problem_store import keep_texts, text_digest
from courses.core.site import Caller
from db.models import OwnTemplate
from generator.errors import TemplateError
from generator.templates.attachments import SUFFIXES
from generator.templates.source import Source, decode

Files = Mapping[str, bytes]


def opened(name: str, data: bytes) -> str:
    """The text of an uploaded template, refusing a file of any other kind."""
    if not name.lower().endswith((".yaml", ".yml", ".txt")):
        raise InputError(f"{name[:80]}: a file's name must end in one of {', '.join((*SUFFIXES, '.yaml'))}")
    return decode(data, name)


def check_upload(caller: Caller, course_id: int, data: bytes, seed: int = 1, files: Files | None = None) -> Vetted:
    """A template's faults, or a sample of it. `files` are the pictures and tables that it names. Nothing is stored."""
    return _checked(caller, course_id, data, files or {}, seed)[1]


def _checked(caller: Caller, course_id: int, data: bytes, files: Files, seed: int) -> tuple[str, Vetted]:
    with caller.read() as session:
        course_for(session, caller, course_id, LECTURER)
    text = decode(data, "template")
    try:
        text = Source(text).with_files(files).text
    except TemplateError as error:
        return text, Vetted(faults=[fault_of(str(error))])
    return text, vet(text, seed)


def upload_template(caller: Caller, course_id: int, data: bytes, files: Files | None = None) -> Vetted:
    """Checks a template and stores it. In this course it takes the place of any with the same id."""
    text, vetted = _checked(caller, course_id, data, files or {}, 1)
    if vetted.faults or vetted.id is None:
        first = vetted.faults[0]
        raise InputError(f"the template was not stored: {first.where}: {first.message}", vetted.faults)
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        others = select(func.count()).where(OwnTemplate.course_id == course_id, OwnTemplate.template != vetted.id)
        if session.execute(others).scalar_one() >= limits.TEMPLATES_PER_COURSE:
            raise TooLargeError(f"a course holds at most {limits.TEMPLATES_PER_COURSE} templates of its own")
        keep_texts(session.connection(), [text])
        if (own := session.get(OwnTemplate, (course_id, vetted.id))) and own.digest != text_digest(text):
            keep_version(session, own, caller.now)
        session.merge(OwnTemplate(course_id=course_id, template=vetted.id, digest=text_digest(text)))
    return vetted


def remove_template(caller: Caller, course_id: int, name: str) -> None:
    """Takes a template out of the course's bank. Its text is kept as an earlier version."""
    with caller.write() as session:
        course_for(session, caller, course_id, LECTURER, lock=True)
        own = None if "\0" in name else session.get(OwnTemplate, (course_id, name))
        if own is None:
            raise NotFoundError("template of this course's own")
        keep_version(session, own, caller.now)
        session.delete(own)
