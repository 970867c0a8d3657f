"""Rich text as HTML with MathML. Pages that show it should load `MATHS_FONT`, or browsers draw maths badly."""

import html
from functools import lru_cache
from pathlib import Path
from xml.etree.ElementTree import Element, tostring

from generator.text.markup import check_maths, paragraphs, runs

MATHS_FONT = Path(__file__).parent / "fonts" / "stix-two-math.woff2"


def to_html(text: str) -> str:
    return "".join(_mathml(run.text, "inline") if run.is_maths else html.escape(run.text) for run in runs(text))


def paragraphs_html(text: str) -> str:
    return "".join(f"<p>{to_html(paragraph)}</p>" for paragraph in paragraphs(text))


def maths_html(latex: str) -> str:
    return _mathml(latex, "block")


def maths_element(latex: str, display: str = "inline") -> Element:
    from latex2mathml.converter import convert_to_element

    check_maths(latex)
    root = convert_to_element(latex, display=display)
    for node in root.iter():
        # The converter writes character references as text; serialising escapes what they stand for.
        node.text = node.text and html.unescape(node.text)
    return root


@lru_cache(maxsize=8192)
def _mathml(latex: str, display: str) -> str:
    return tostring(maths_element(latex, display), encoding="unicode")
