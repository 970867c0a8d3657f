"""What the server asks of a job's process, and what comes back.

The task goes in as JSON. Out come lines of JSON: a `FileChunk` before each run of its bytes, and last an `Ending`.
"""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, TypeAdapter

from generator.setting import UnitSystem

Format = Literal["moodle", "qti", "json", "markdown"]
EXPORT_FILES: dict[Format, str] = {
    "moodle": "moodle-questions.xml",
    "qti": "canvas-quiz.zip",
    "json": "problems.json",
    "markdown": "problems.md",
}


class PrintTask(BaseModel):
    kind: Literal["papers"] = "papers"
    blueprint: str
    seed: int
    sets: int | None
    students: list[tuple[str, str]]
    different_questions: bool
    docx: bool
    decimal_mark: str = "."
    large_print: bool = False
    kept: str = ""
    """The manifest of the run whose questions stay, packed by `pack_manifest`."""
    replace: list[str] = []
    templates: dict[str, str] = {}
    redraws: dict[str, int] = {}
    avoid: list[str] = []


class ExportTask(BaseModel):
    kind: Literal["export"] = "export"
    format: Format
    templates: list[str]
    variants: int
    seed: int
    units: UnitSystem
    decimal_mark: str = "."


class Order(BaseModel):
    task: Annotated[PrintTask | ExportTask, Field(discriminator="kind")]
    own: dict[str, str]
    """The text of each template that is not bundled, by id."""


class FileChunk(BaseModel):
    name: str
    number: int
    size: int
    packed_size: int
    done: int
    """How many copies are finished."""


class Ending(BaseModel):
    error: str | None = None
    run_key: str | None = None
    result: dict[str, Any] | None = None


MESSAGE: TypeAdapter[FileChunk | Ending] = TypeAdapter(Annotated[FileChunk | Ending, Field(union_mode="left_to_right")])
