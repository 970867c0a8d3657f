"""The Jinja environment. Everything is escaped; only these filters make markup, and never from a student's text."""

import re
from collections.abc import Callable, Mapping, MutableMapping
from datetime import datetime
from functools import lru_cache
from secrets import token_urlsafe
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup, escape

from api.web.forms import PREVIEWED_BYTES
from api.web.static_files import static_address
from courses.core import limits
from courses.rules.dates import has_passed
from generator.errors import LoadcaseError
from generator.text.html import maths_html, paragraphs_html, to_html
from grader.verdict import Preview

_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[A-Za-zµ°%])")
_NAMED_VALUE = re.compile(r"<math(?:(?!<math).)*?</math>\xa0=\xa0")
_TOPICS = {
    "advanced": "Advanced bending",
    "axial": "Axial load",
    "beams": "Shear and moment",
    "bending": "Stresses in beams",
    "combined": "Combined loading",
    "energy": "Energy methods",
    "rotating": "Rotating parts",
    "sections": "Section properties",
    "stress": "Combined stress",
    "vessels": "Pressure vessels",
}


def _sentence(message: object) -> str:
    text = str(message)
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?")) else ".")


def _typeset(convert: Callable[[str], str]) -> Callable[[str], Markup]:
    # Prompts and symbols are the same for a whole class. Long text is seldom met twice, and would fill the memory.
    def remembering(text: str) -> Markup:
        return remembered(text) if len(text) < 300 else typeset(text)

    def typeset(text: str) -> Markup:
        try:
            html = _BEFORE_UNIT.sub("\xa0", convert(text))
        except LoadcaseError:
            return escape(text)
        # A browser breaks after a formula even at a no-break space.
        html = _NAMED_VALUE.sub(r'<span class="whole">\g<0></span>', html)
        # The content security policy allows no style attribute.
        return Markup(html.replace('<mtd style="text-align:left">', '<mtd class="left">'))

    remembered = lru_cache(maxsize=2000)(typeset)
    return remembering


def _number(value: float) -> str:
    return f"{round(value, 2):,g}"


def _counted(count: float, noun: str, plural: str = "") -> str:
    return f"{_number(count)} {noun if count == 1 else plural or noun + 's'}"


def _when(moment: datetime) -> str:
    return f"{moment:%a} {moment.day} {moment:%b %Y, %H:%M %Z}"


def reading(preview: Preview, sizes: Mapping[str, float] | None = None) -> Markup:
    """How typed text is read. Rendering a template for it would cost more than the reading does."""
    if not preview.readable:
        return Markup(f'<span class="unread">{escape(preview.message)}</span>')
    snaps = f" data-sizes='{htmlsafe_json_dumps(sizes, sort_keys=True)}'" if sizes else ""
    return Markup(f"Read as <b{snaps}>{escape(preview.read_as)}</b>")


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Every rendering copies them, which is slow from Jinja's own chain of maps."""
        return {**self.globals, **(d or {})}


environment = _Environment(
    loader=PackageLoader("api.web"),
    auto_reload=False,
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
environment.globals |= {"static": static_address, "limits": limits, "nonce": token_urlsafe, "zip": zip}
environment.globals |= {"previewed_bytes": PREVIEWED_BYTES, "has_passed": has_passed}
environment.filters |= {
    "rich": _typeset(to_html),
    "paragraphs": _typeset(paragraphs_html),
    "maths": _typeset(maths_html),
    "reading": reading,
    "number": _number,
    "counted": _counted,
    "percent": lambda share: "" if share is None else f"{share * 100:g}",
    "when": _when,
    "typed_time": lambda moment: f"{moment:%Y-%m-%dT%H:%M}" if moment else "",
    "sentence": _sentence,
    "topic": lambda name: _TOPICS.get(name, name.capitalize()),
}
