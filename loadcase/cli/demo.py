"""`loadcase demo`: a sample course, marked and served."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from contextlib import closing
from typing import TYPE_CHECKING

from generator.errors import LoadcaseError
from loadcase.cli.options import Commands

if TYPE_CHECKING:
    from courses.core.site import Caller

_HOST = "127.0.0.1"
_ROWS_SHOWN = 6


def register(commands: Commands) -> None:
    demo = commands.add_parser(
        "demo",
        help="serve a sample course with marked work",
        description="Sets sample work, marks sample answers, prints the results and two sign-in links, and serves "
        "the course on this machine. Running it again goes on with the same course.",
    )
    demo.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000; if it is taken, any other")
    demo.add_argument("--db", default="sqlite:///loadcase-demo.db", metavar="URL", help="default: %(default)s")
    demo.set_defaults(run=_demo)


def _demo(arguments: argparse.Namespace) -> None:
    from api.server import address_of, listen, serve
    from api.web.visit import sign_in_link
    from courses.core.site import Caller, open_site
    from courses.demo import open_sample_course

    try:
        listener = listen(_HOST, arguments.port)
    except LoadcaseError as error:
        print(f"Using another port: {error}.")
        listener = listen(_HOST, 0)
    with listener:
        site, address = open_site(arguments.db), address_of(listener)
        with closing(site.database):
            print("Preparing the sample course...", flush=True)
            sample = open_sample_course(site)
            if not sample.is_new:
                print("It is there from an earlier run. To start afresh, delete its database or give another --db.")
            print(*_results(Caller(site, sample.lecturer_code), sample.id), sep="\n")
        print(f"\nLecturer  {sign_in_link(address, sample.lecturer_code, f'/courses/{sample.id}')}")
        print(f"Student   {sign_in_link(address, sample.student_code)}")
        print("To be both at once, open one link in a private window. Ctrl+C stops the server.")
        print(f"\nLoadcase is at {address}", flush=True)
        serve(listener, arguments.db)


def _results(lecturer: Caller, course_id: int) -> Iterator[str]:
    """Read back from the database."""
    from courses.core.fields import Paging
    from courses.marks.gradebook import gradebook
    from courses.work.attempts import get_attempt

    book = gradebook(lecturer, course_id, Paging(limit=_ROWS_SHOWN))
    for mark in [mark for row in book.items[:1] for _, mark in sorted(row.marks.items())][:1]:
        attempt = get_attempt(lecturer, mark.attempt)
        yield f"\n{attempt.name}, {attempt.title}, problem 1: {attempt.problems[0].title}"
        for sent in attempt.problems[0].submissions:
            for place, (name, text) in enumerate(sent.answers.items()):
                verdict, label = (sent.parts or {})[name], "" if place else f"try {sent.number}"
                marks, why = f"{verdict.score:g}/{verdict.max_score:g}", verdict.slip or verdict.reason
                line = f"  {label:7}{name:9}{text:14}{verdict.status:11}{marks:6}{'' if why == verdict.status else why}"
                yield line.rstrip()
    titles = [f"{column.title.partition(':')[0]} /{column.max_score:g}" for column in book.columns]
    yield f"\n{'Gradebook':15}" + "".join(f"{title:>17}" for title in titles)
    for row in book.items:
        marks_of = [row.marks.get(column.assignment) for column in book.columns]
        yield f"  {row.name:13}" + "".join(f"{f'{round(each.score, 2):g}' if each else '-':>17}" for each in marks_of)
    if book.next_offset:
        yield f"  and {book.total - book.next_offset} more"
