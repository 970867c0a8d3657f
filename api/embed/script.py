"""Makes `/embed.js` by joining the pages' own scripts and styles to the element's."""

import json
import re
from functools import cache

from api.web.static_files import STATIC_FILES, WORK_SCRIPTS, WORK_STYLES


@cache
def embed_script() -> str:
    """One function, so that nothing but the element is added to the host's page."""
    scripts = "\n".join(_text(name) for name in (*WORK_SCRIPTS, "embed.js"))
    return f'(() => {{\n"use strict";\nconst STYLES = {json.dumps(_styles())};\n{scripts}}})();\n'


def _styles() -> str:
    """The pages' styles, made to answer to the element's own frame and not to the page that it stands on."""
    css = "\n".join(_text(name) for name in ("loadcase.css", *WORK_STYLES, "embed.css"))
    css = re.sub(r"^@font-face .*", "", css, flags=re.MULTILINE).replace('"STIX Two Math"', '"Loadcase Math"')
    css = re.sub(r"^(?::root|body) \{", ".frame {", css, flags=re.MULTILINE)
    css = re.sub(r"@media (?=\((?:min|max)-width)", "@container ", css)
    css = re.sub(r"(\d*\.?\d+)rem\b", lambda size: f"{16 * float(size[1]):g}px", css)
    return ".frame { all: initial; }\n" + css


def _text(name: str) -> str:
    return STATIC_FILES[name].read_text("utf-8")
