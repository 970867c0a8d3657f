"""Prints formulas as Office Math, which Word edits as its own equations."""

from html import escape
from typing import assert_never

from generator.text import maths

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(latex: str) -> str:
    """Turns LaTeX into the XML of one Word equation."""
    return f"<m:oMath {_NAMESPACES}>{_row(maths.parse_maths(latex))}</m:oMath>"


def _row(row: maths.Row) -> str:
    xml = ""
    for index, node in enumerate(row):
        role = maths.role_of(node)
        if role == "large":
            # Word keeps what is summed or integrated inside the sign's own element.
            end = next((i for i in range(index + 1, len(row)) if maths.is_infix(row, i)), len(row))
            return xml + _large(node, row[index + 1 : end]) + _row(row[end:])
        xml += _node(node)
        if role == "name" and index + 1 < len(row) and maths.role_of(row[index + 1]) in ("letter", "number", "sign"):
            xml += _run("\u2009", "<m:nor/>")
    return xml


def _tag(name: str, *inside: str) -> str:
    return f"<m:{name}>{''.join(inside)}</m:{name}>"


def _part(name: str, row: maths.Row) -> str:
    # An empty part would show as a dotted box.
    return _tag(name, _row(row) or _run("\u200b", "<m:nor/>"))


def _value(name: str, value: str) -> str:
    return f'<m:{name} m:val="{escape(value)}"/>'


def _run(text: str, style: str) -> str:
    return _tag("r", _tag("rPr", style), _FONT, f'<m:t xml:space="preserve">{escape(text)}</m:t>')


def _large(node: maths.Node, operand: maths.Row) -> str:
    scripts = node if isinstance(node, maths.Scripts) else maths.Scripts((node,))
    sign = scripts.base[0].text if isinstance(scripts.base[0], maths.Atom) else "∫"
    hidden = _value("subHide", str(int(not scripts.below))) + _value("supHide", str(int(not scripts.above)))
    limits = _tag("sub", _row(scripts.below)) + _tag("sup", _row(scripts.above))
    return _tag("nary", _tag("naryPr", _value("chr", sign), hidden), limits, _part("e", operand))


def _node(node: maths.Node) -> str:
    match node:
        case maths.Atom(text, role, bold):
            if role == "words" or (role == "sign" and not text.isalpha()) or text == "|":
                return _run(text, "<m:nor/>")
            return _run(text, _value("sty", ("b" * bold + "i" * (role == "letter")) or "p"))
        case maths.Space(ems):
            return _run("\u2009" if ems < 0.3 else "\u2003" * int(ems) or " ", "<m:nor/>")
        case maths.Fraction(top, bottom):
            return _tag("f", _part("num", top), _part("den", bottom))
        case maths.Root(body, index):
            hidden = _tag("radPr", _value("degHide", str(int(not index))))
            return _tag("rad", hidden, _tag("deg", _row(index)), _part("e", body))
        case maths.Scripts(base, below, above):
            name = "sSubSup" if below and above else "sSub" if below else "sSup"
            scripts = (_part("sub", below) if below else "") + (_part("sup", above) if above or not below else "")
            return _tag(name, _part("e", base), scripts)
        case maths.Fenced(opener, body, closer):
            return _tag("d", _tag("dPr", _value("begChr", opener), _value("endChr", closer)), _part("e", body))
        case maths.Accented(body, "\u0305"):
            return _tag("bar", _tag("barPr", _value("pos", "top")), _part("e", body))
        case maths.Accented(body, accent):
            return _tag("acc", _tag("accPr", _value("chr", accent.replace("\u0304", "\u0305"))), _part("e", body))
        case maths.Table(rows):
            return _tag("m", *(_tag("mr", *(_part("e", cell) for cell in line)) for line in rows))
        case _:
            assert_never(node)
