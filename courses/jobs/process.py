"""The process that typesets a print run or writes an export.

It never opens the database: at its low priority it could be starved while holding a lock that students wait for.
"""

import os
import re
import sys
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO

from courses.jobs.tasks import EXPORT_FILES, Ending, ExportTask, FileChunk, Order, PrintTask
from generator.bank import Bank
from generator.errors import LoadcaseError
from generator.exports import export
from generator.loading import load_template
from generator.papers.blueprint import load_blueprint
from generator.papers.copies import draw_copies
from generator.papers.dealer import Wishes
from generator.papers.manifest import unpack_manifest
from generator.papers.printing.run import files_of, print_run
from generator.papers.spread import run_warnings
from generator.problem import Template
from generator.render.spreadsheets import xml_safe
from generator.setting import Setting

_PIECE_BYTES = 500_000


class _CourseBank(Bank):
    def __init__(self, texts: Mapping[str, str]) -> None:
        super().__init__()
        self._texts = texts

    @property
    def own_ids(self) -> list[str]:
        return sorted(self._texts)

    def ids(self, topic: str | None = None) -> list[str]:
        return sorted({*super().ids(topic), *(name for name in self._texts if topic in (None, name.partition(".")[0]))})

    def get(self, name: str) -> Template:
        return load_template(self._texts[name], name) if name in self._texts else super().get(name)


class _Sender:
    def __init__(self, pipe: BinaryIO) -> None:
        self._pipe, self._done = pipe, 0

    def progress(self, done: int, _: int) -> None:
        self._done = done

    def file(self, name: str, content: bytes) -> None:
        for number, start in enumerate(range(0, len(content) or 1, _PIECE_BYTES)):
            part = content[start : start + _PIECE_BYTES]
            packed = zlib.compress(part)
            self.send(
                FileChunk(name=name, number=number, size=len(part), packed_size=len(packed), done=self._done), packed
            )

    def send(self, message: FileChunk | Ending, content: bytes = b"") -> None:
        self._pipe.write(message.model_dump_json().encode() + b"\n" + content)
        self._pipe.flush()


def _print(task: PrintTask, bank: Bank, sender: _Sender) -> Ending:
    kept = unpack_manifest(task.kept) if task.kept else None
    manifest = draw_copies(
        load_blueprint(task.blueprint),
        bank,
        task.seed,
        sets=task.sets,
        students=task.students,
        different_questions=task.different_questions,
        large_print=task.large_print,
        wishes=Wishes(kept, task.replace, task.templates, task.redraws, set(task.avoid)),
    )
    manifest = manifest.model_copy(update={"decimal_mark": task.decimal_mark})
    fonts = [Path(folder) for folder in os.environ.get("LOADCASE_FONT_DIR", "").split(os.pathsep) if folder]
    for name, content in print_run(manifest, word=task.docx, font_dirs=fonts, jobs=1, progress=sender.progress):
        sender.file(name, content)
    copies = [
        copy.model_dump(include={"code", "set", "student", "name"}, exclude_defaults=True)
        | files_of(copy, word=task.docx)
        for copy in manifest.copies
    ]
    result = {"copies": copies, "templates": sorted(manifest.template_ids)}
    return Ending(run_key=manifest.key, result=result | {"warnings": run_warnings(manifest, task.avoid)})


def _export(task: ExportTask, bank: Bank, sender: _Sender) -> Ending:
    templates = [bank.get(name) for name in task.templates]
    written = export(task.format, templates, task.variants, task.seed, Setting(units=task.units), task.decimal_mark)
    sender.file(EXPORT_FILES[task.format], written.content)
    return Ending(result={"notes": written.notes})


def _main() -> None:
    order = Order.model_validate_json(sys.stdin.buffer.read())
    task, bank, sender = order.task, _CourseBank(order.own), _Sender(sys.stdout.buffer)
    try:
        ending = _print(task, bank, sender) if isinstance(task, PrintTask) else _export(task, bank, sender)
    except LoadcaseError as error:
        ending = Ending(error=xml_safe(re.sub(r"^blueprint:(?=\d)", "line ", str(error))))
    sender.send(ending)


if __name__ == "__main__":
    try:
        _main()
    except (BrokenPipeError, KeyboardInterrupt):
        # The server has gone, and will start the job again. A plain exit would try to flush the pipe.
        os._exit(1)
