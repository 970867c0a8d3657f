"""Exports a whole course as one ZIP file, which can be read without Loadcase."""

import re
from collections.abc import Iterator
from importlib.metadata import version
from tempfile import TemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from pydantic_core import to_json
from sqlalchemy import Connection, select

from courses.core.access import LECTURER, course_for
from courses.core.site import Caller
from courses.jobs.files import Download, file_sizes, one_file
from courses.marks.grade_sheet import grades_csv
from courses.records.reach import rows_under
from db.models import Course, Credential, Deck, Job, JobPiece, OwnTemplate, Person, ReadyProblem, TemplateText

_LEFT_OUT = tuple(table.__tablename__ for table in (Credential, JobPiece, Deck, ReadyProblem))
_SECRET = re.compile("secret|token|password|private")
_CHUNK = 1 << 16
_GUIDE = """{name}
Exported from Loadcase {version} on {now:%Y-%m-%d at %H:%M} UTC. It holds students' work and every answer key.

grades.csv      Each student's marks and grade.
templates/      The course's own templates, ready to upload.
print-runs/     The files of each print run, by its id.
tables/         Every row that is stored about the course, a JSON object to a line. Times are in UTC.
                `submissions` has what was typed, and `decisions` what staff decided. `staff` names the people
                of `by_id`, and `template_texts` has the text of each `digest`.
"""


def export_course(caller: Caller, course_id: int) -> Download:
    """All that is stored about a course, but for what would let somebody sign in."""
    with caller.read() as session:
        name = course_for(session, caller, course_id, LECTURER).name
    grades, database = grades_csv(caller, course_id), caller.site.database
    file = TemporaryFile()  # noqa: SIM115 (it is closed when it has been sent)
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        archive.writestr("README.txt", _GUIDE.format(name=name, version=version("loadcase"), now=caller.now))
        archive.writestr("grades.csv", grades)
        with database.connect() as connection:
            _add_tables(archive, connection, course_id)
            own = select(OwnTemplate.template, TemplateText.text).join(TemplateText)
            for template, text in connection.execute(own.where(OwnTemplate.course_id == course_id)):
                archive.writestr(f"templates/{template}.yaml", text)
            runs = connection.scalars(select(Job.id).filter_by(course_id=course_id, kind="papers", state="done")).all()
            printed = [(run, path) for run in runs for path in file_sizes(connection, run)]
        for run, path in printed:
            with archive.open(f"print-runs/{run}/{path}", "w", force_zip64=True) as member:
                member.writelines(one_file(database, run, path).content)
    return Download(f"course-{course_id}.zip", _sent(file), file.tell())


def _add_tables(archive: ZipFile, connection: Connection, course_id: int) -> None:
    digests: set[str] = set()
    staff: set[int] = set()
    for table, its in rows_under(Course, course_id).items():
        if table.name in _LEFT_OUT:
            continue
        query = select(*(column for column in table.c if not _SECRET.search(column.name))).where(its)
        with archive.open(f"tables/{table.name}.jsonl", "w", force_zip64=True) as member:
            for row in connection.execute(query.order_by(*table.primary_key).execution_options(yield_per=1000)):
                fields = row._asdict()
                member.write(to_json(fields, bytes_mode="base64") + b"\n")
                digests |= {fields.get("digest", ""), *fields.get("templates", {}).values()}
                staff |= {fields.get("by_id", 0), fields.get("lecturer_id", 0)}
    with archive.open("tables/staff.jsonl", "w") as member:
        for row in connection.execute(select(Person.id, Person.role, Person.name).where(Person.id.in_(staff))):
            member.write(to_json(row._asdict()) + b"\n")
    with archive.open("tables/template_texts.jsonl", "w", force_zip64=True) as member:
        for digest in sorted(digests):
            if text := connection.scalar(select(TemplateText.text).filter_by(digest=digest)):
                member.write(to_json({"digest": digest, "text": text}) + b"\n")


def _sent(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        while chunk := file.read(_CHUNK):
            yield chunk
