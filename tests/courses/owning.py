"""Gives a course a template of its own without the checks of an upload, which start a process."""

from courses.core.problem_store import keep_texts, text_digest
from db.models import OwnTemplate
from tests.api.school import BAR, BAR_TEXT

WITH_AN_ESSAY = BAR_TEXT.replace("slips:", "  why: {prompt: Explain why., written: It is elastic., marks: 5}\nslips:")


def own_the_bar(school, text):
    with school.site.database.write() as session:
        keep_texts(session.connection(), [text])
        session.merge(OwnTemplate(course_id=school.course_id, template=BAR, digest=text_digest(text)))
