"""Rich text as HTML with MathML. Pages that show it should load `MATHS_FONT`, or browsers draw maths badly."""

import unicodedata
from collections.abc import Callable
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import assert_never

from generator.text import maths
from generator.text.markup import paragraphs, runs, table_rows

MATHS_FONT = Path(__file__).parent / "fonts" / "stix-two-math.woff2"

_THIN = '<mspace width="0.167em"></mspace>'
_SPACING_ACCENTS = dict(zip("\u0304\u0305\u0302\u0303\u0307\u0308\u20d7", "¯‾ˆ˜˙¨→", strict=True))


def to_html(text: str) -> str:
    """One line of rich text as HTML, with its words escaped and its maths as MathML."""
    return "".join(_mathml(run.text, "inline") if run.is_maths else escape(run.text) for run in runs(text))


def paragraphs_html(text: str) -> str:
    """Rich text as HTML paragraphs and tables."""
    return "".join(paragraph_html(paragraph, to_html) for paragraph in paragraphs(text))


def paragraph_html(paragraph: str, inline: Callable[[str], str]) -> str:
    """A paragraph, or the table that it holds. `inline` writes its words and maths."""
    if not (rows := table_rows(paragraph)):
        return f"<p>{inline(paragraph)}</p>"
    heading = "".join(f"<th>{inline(cell)}</th>" if cell else "<td></td>" for cell in rows[0])
    body = "".join(f"<tr>{''.join(f'<td>{inline(cell)}</td>' for cell in row)}</tr>" for row in rows[1:])
    return f'<div class="table" tabindex="0"><table cellpadding="6"><tr>{heading}</tr>{body}</table></div>'


def maths_html(latex: str) -> str:
    """One formula as MathML, on a line of its own."""
    return _mathml(latex, "block")


@lru_cache(maxsize=8192)
def _mathml(latex: str, display: str) -> str:
    return (
        f'<math xmlns="http://www.w3.org/1998/Math/MathML" display="{display}">{_row(maths.parse_maths(latex))}</math>'
    )


def _row(row: maths.Row) -> str:
    pieces = []
    for index, node in enumerate(row):
        role = maths.role_of(node)
        if role == "name" and index and maths.role_of(row[index - 1]) in (None, "letter", "number", "sign", "close"):
            pieces.append(_THIN)
        if isinstance(node, maths.Atom) and role in ("binary", "relation"):
            # Browsers judge the form by place in the row alone, and would space the minus of `= -5` as a subtraction.
            form = "infix" if maths.is_infix(row, index) else "prefix"
            pieces.append(f'<mo form="{form}" stretchy="false">{escape(node.text)}</mo>')
        else:
            pieces.append(_node(node))
        if role == "name" and index + 1 < len(row) and not _opens(row[index + 1]):
            pieces.append(_THIN)
    return pieces[0] if len(pieces) == 1 else f"<mrow>{''.join(pieces)}</mrow>"


def _opens(node: maths.Node) -> bool:
    return isinstance(node, maths.Fenced) or maths.role_of(node) in ("open", "relation", "binary", "comma")


def _node(node: maths.Node) -> str:
    match node:
        case maths.Atom():
            return _atom(node)
        case maths.Space(ems):
            return f'<mspace width="{ems}em"></mspace>'
        case maths.Fraction(top, bottom, large):
            style = "" if large is None else f' displaystyle="{str(large).lower()}"'
            return f"<mfrac{style}>{_row(top)}{_row(bottom)}</mfrac>"
        case maths.Root(body, index):
            return f"<mroot>{_row(body)}{_row(index)}</mroot>" if index else f"<msqrt>{_row(body)}</msqrt>"
        case maths.Scripts(base, below, above):
            limits = base in ((maths.Atom("∑", "large"),), (maths.Atom("∏", "large"),))
            names = ("under", "over") if limits else ("sub", "sup")
            tag = "m" + (names[0] if below or not above else "") + (names[1] if above else "")
            scripts = (_row(below) if below or not above else "") + (_row(above) if above else "")
            return f"<{tag}>{_row(base)}{scripts}</{tag}>"
        case maths.Fenced(opener, body, closer):
            return f"<mrow>{_fence(opener, 'prefix')}{_row(body)}{_fence(closer, 'postfix')}</mrow>"
        case maths.Accented(body, accent):
            # With `accent`, Chromium rests the mark on the letter itself, where a bar is easily missed.
            size = "" if accent == "\u20d7" else ' scriptlevel="+0"'
            mark = f'<mo stretchy="{str(len(body) > 1).lower()}"{size}>{_SPACING_ACCENTS[accent]}</mo>'
            return f'<mover accent="false">{_row(body)}{mark}</mover>'
        case maths.Table(rows, environment):
            cell = '<mtd columnalign="left">' if environment in ("cases", "aligned") else "<mtd>"
            lines = ("".join(f"{cell}{_row(entry)}</mtd>" for entry in line) for line in rows)
            return f"<mtable>{''.join(f'<mtr>{line}</mtr>' for line in lines)}</mtable>"
        case _:
            assert_never(node)


def _fence(text: str, form: str) -> str:
    return f'<mo form="{form}" stretchy="true" lspace="0" rspace="0">{escape(text)}</mo>' if text else ""


def _atom(atom: maths.Atom) -> str:
    text = escape("".join(_bold(c, atom.role == "letter") for c in atom.text) if atom.bold else atom.text)
    match atom.role:
        case "letter" | "name":
            return f"<mi>{text}</mi>"
        case "sign":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "words":
            return f"<mtext>{text.replace(' ', chr(0xA0))}</mtext>"
        case "open" | "close":
            return f'<mo stretchy="false" lspace="0" rspace="0">{text}</mo>'
        case _:
            return f"<mo>{text}</mo>"


def _bold(character: str, italic: bool) -> str:
    """Browsers have dropped `mathvariant="bold"` in favour of Unicode's own bold letters."""
    name = unicodedata.name(character, "").removeprefix("LATIN ").removeprefix("GREEK ").replace("LETTER ", "")
    try:
        return unicodedata.lookup(f"MATHEMATICAL BOLD {'ITALIC ' if italic else ''}{name}")
    except KeyError:
        return character
