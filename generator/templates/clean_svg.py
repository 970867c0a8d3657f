"""Rebuilds an author's SVG from a list of what is allowed, so that it can run nothing and fetch nothing."""

import re
from base64 import b64decode
from collections.abc import Callable
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, SubElement, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

MAX_SVG_BYTES = 5_000_000
MAX_ELEMENTS = 20_000
"""Counting each copy that `use` makes."""
MAX_DEPTH = 40

_SVG = "http://www.w3.org/2000/svg"
_WORDED = {"text", "tspan", "textPath", "style"}
_ELEMENTS = _WORDED | {
    *("svg", "g", "defs", "symbol", "use", "switch", "image", "marker", "pattern", "clipPath", "mask"),
    *("path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "linearGradient", "radialGradient", "stop"),
}
_ATTRIBUTE = re.compile(r"(?!on|data-|aria-)[a-zA-Z][a-zA-Z0-9-]*")
_REACHES_OUT = re.compile(r"""url\((?!\s*['"]?#)|@|\\|image-set|script:""", re.IGNORECASE)
_AT_RULE = re.compile(r"@[^{};]*+(?:;|\{(?:[^{}]++|\{[^{}]*+\})*+\}?)?")
_INNER_PICTURE = re.compile(r"data:image/(?:png|jpe?g);base64,(.*)", re.DOTALL)
_LENGTH = re.compile(r"\s*(\d{1,6}(?:\.\d+)?)\s*(px|pt|pc|mm|cm|in|)\s*")
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}


class CleanSvg(NamedTuple):
    data: bytes
    width: float
    height: float


def clean_svg(data: bytes, inner_address: Callable[[bytes], str]) -> CleanSvg:
    """Keeps shapes, text and styles. `inner_address` cleans a PNG or JPEG that is embedded in the drawing."""
    if len(data) > MAX_SVG_BYTES:
        raise ValueError(f"it is no PNG or JPEG, and an SVG is limited to {MAX_SVG_BYTES:,} bytes")
    try:
        original = fromstring(data)
    except DefusedXmlException:
        raise ValueError("the SVG defines entities of its own; save it as plain SVG") from None
    except (ParseError, LookupError):
        original = None
    if original is None or _name(original) != "svg":
        raise ValueError("this is not a PNG, JPEG or SVG picture; save it as one of those")
    root = Element("svg", {"xmlns": _SVG})
    _copy(original, root, inner_address, 0)
    _count(root, {each.get("id"): each for each in root.iter()}, MAX_ELEMENTS, 0)
    width, height = _size(root)
    root.attrib |= {"width": f"{width:g}", "height": f"{height:g}"}
    root.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
    return CleanSvg(tostring(root, encoding="unicode").encode(), width, height)


def _name(element: Element) -> str:
    return element.tag.removeprefix(f"{{{_SVG}}}")


def _copy(original: Element, copy: Element, inner_address: Callable[[bytes], str], depth: int) -> None:
    if depth > MAX_DEPTH:
        raise ValueError(f"the SVG is nested deeper than the limit of {MAX_DEPTH} levels")
    for key, value in original.attrib.items():
        if key.rpartition("}")[2] == "href":
            if copy.tag == "image":
                if not (inner := _INNER_PICTURE.fullmatch(value)):
                    raise ValueError("the SVG links to another picture; embed that as PNG or JPEG")
                copy.set("href", inner_address(b64decode(inner[1])))
            elif value.startswith("#") and _name(original) != "a":
                copy.set("href", value)
        elif key == "style":
            copy.set(key, ";".join(rule for rule in value.split(";") if not _REACHES_OUT.search(rule)))
        elif _ATTRIBUTE.fullmatch(key.lower()) and not _REACHES_OUT.search(value):
            copy.set(key, value)
    if copy.tag == "style":
        rules = _AT_RULE.sub("", original.text or "")
        copy.text = "" if _REACHES_OUT.search(rules) else rules
        return
    worded = copy.tag in _WORDED
    copy.text = original.text if worded else None
    for child in original:
        # A link goes, and what it holds stays.
        name = ("tspan" if worded else "g") if _name(child) == "a" else _name(child)
        if name in _ELEMENTS:
            _copy(child, inside := SubElement(copy, name), inner_address, depth + 1)
            inside.tail = child.tail if worded else None


def _count(element: Element, by_id: dict[str | None, Element], left: int, depth: int) -> int:
    """What is left of the allowance once this is drawn. A few lines of `use` can stand for millions of shapes."""
    if left <= 0 or depth > 2 * MAX_DEPTH:
        raise ValueError(f"the SVG draws more than the limit of {MAX_ELEMENTS:,} shapes; save it as PNG")
    used = by_id.get(element.get("href", "")[1:]) if element.tag == "use" else None
    left -= 1
    for child in element if used is None else [used]:
        left = _count(child, by_id, left, depth + 1)
    return left


def _size(root: Element) -> tuple[float, float]:
    lengths = [_LENGTH.fullmatch(root.get(side, "")) for side in ("width", "height")]
    sides = [float(length[1]) * _PIXELS[length[2]] for length in lengths if length]
    if len(sides) != 2:
        numbers = root.get("viewBox", "").replace(",", " ").split()[2:]
        sides = [float(number) for number in numbers if _LENGTH.fullmatch(number) and number[-1].isdigit()]
    if len(sides) != 2 or not all(sides):
        raise ValueError("the SVG states no size; give it a viewBox, or a width and a height")
    return sides[0], sides[1]
