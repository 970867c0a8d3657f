"""Rich text as HTML for other people's pages and notebooks. Maths that cannot be set is shown as it was written."""

from html import escape

from generator.errors import LoadcaseError
from generator.text.html import maths_html, paragraph_html, to_html
from generator.text.markup import paragraphs


def inline_html(text: str) -> str:
    """Words and maths, to stand within a line."""
    try:
        return to_html(text)
    except LoadcaseError:
        return escape(text)


def block_html(text: str) -> str:
    """Paragraphs and tables."""
    return "".join(paragraph_html(paragraph, inline_html) for paragraph in paragraphs(text))


def display_html(latex: str) -> str:
    """One formula on a line of its own."""
    try:
        return maths_html(latex)
    except LoadcaseError:
        return f"<p>{escape(latex)}</p>"
