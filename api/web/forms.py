"""What a browser sends in a form or a query string."""

from base64 import b64decode
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any
from urllib.parse import parse_qsl

from fastapi import Request

from courses.core import limits
from courses.core.errors import InputError, TooLargeError
from courses.core.fields import Model, checked
from generator.templates.attachments import MAX_FILES

PREVIEWED_BYTES = limits.UPLOAD_BYTES * 7 // 10
"""A previewed file comes back in the form, a third larger, and must still fit in a request."""

_FIELDS = 5_000


async def is_plain(request: Request) -> bool:
    """Whether it has no form, or one that is sent as a query string is and is within the limit on fields."""
    if request.method != "POST":
        return True
    encoded = request.headers.get("content-type", "").startswith("application/x-www-form-urlencoded")
    return encoded and (await request.body()).count(b"&") < _FIELDS


class Form:
    """Checkboxes and options follow a hidden, empty field of the same name, so that choosing none is sent too."""

    def __init__(self, fields: Iterable[tuple[str, str]] = (), files: dict[str, bytes] | None = None) -> None:
        self._fields: dict[str, list[str]] = defaultdict(list)
        self.files = files or {}
        self.uploads: dict[str, bytes] = {}
        """Those of the field `files`, which takes several, by their own names."""
        for name, text in fields:
            self._fields[name].append(text)

    @classmethod
    def encoded_in(cls, body: bytes) -> "Form":
        """One that is sent as a query string is."""
        return cls(parse_qsl(body.decode("latin-1"), keep_blank_values=True))

    @classmethod
    async def of(cls, request: Request) -> "Form":
        if request.method != "POST":
            return cls(request.query_params.multi_items())
        if await is_plain(request):
            return cls.encoded_in(await request.body())
        async with request.form(max_files=MAX_FILES + 1, max_fields=_FIELDS, max_part_size=limits.UPLOAD_BYTES) as form:
            items = form.multi_items()
            files = {name: await each.read() for name, each in items if not isinstance(each, str) and each.filename}
            made = cls(((name, each) for name, each in items if isinstance(each, str)), files)
            for each in form.getlist("files"):
                if not isinstance(each, str) and each.filename:
                    await each.seek(0)
                    made.uploads[each.filename] = await each.read()
            return made

    def __contains__(self, name: str) -> bool:
        return name in self._fields

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __getitem__(self, name: str) -> str:
        """As typed; empty if it was not sent. Several ticked options give `A, C`."""
        return ", ".join(filter(None, self._fields.get(name, ())))

    def all(self, name: str) -> list[str]:
        return [text for text in self._fields.get(name, ()) if text]

    def filled(self, *names: str) -> dict[str, str]:
        return {name: self[name] for name in names if self[name].strip()}

    def ticked(self, *names: str) -> dict[str, bool]:
        return {name: bool(self[name]) for name in names}

    def share(self, name: str) -> float | str | None:
        """A percentage as a fraction. What is no number is left for the model to refuse."""
        try:
            return float(self[name]) / 100
        except ValueError:
            return self[name].strip() or None

    def previewed_file(self) -> bytes:
        """The file that was chosen, or else the one that was previewed, or else what was pasted."""
        try:
            data = self.files.get("file") or b64decode(self["previewed"]) or self["pasted"].encode()
        except ValueError:
            raise InputError("the form is damaged; choose the file again") from None
        if len(data) > PREVIEWED_BYTES:
            raise TooLargeError(f"the file is larger than the limit of {PREVIEWED_BYTES:,} bytes")
        return data

    def model(self, model: type[Model], **more: Any) -> Model:
        """The model, from those of its fields that are filled in."""
        return checked(model, self.filled(*model.model_fields) | more)
