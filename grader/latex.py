"""Rewrites pasted LaTeX as the plain text that the readers take."""

import re
import unicodedata

from grader.reasons import ReadingError, Reason

MAX_DEPTH = 20

GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
GREEK |= {name.title(): GREEK[name].upper() for name in ("gamma", "delta", "theta", "sigma", "phi", "psi", "omega")}

_SIGNS = {
    **GREEK,
    **{f"var{name}": GREEK[name] for name in ("epsilon", "theta", "phi", "rho")},
    **dict.fromkeys((",", ";", ":", " ", "\\", "quad", "qquad", "space", "thinspace"), " "),
    **dict.fromkeys(("!", "(", ")", "[", "]", "$", "left", "right", "big", "Big", "displaystyle", "rm"), ""),
    "times": "*",
    "cdot": "*",
    "ast": "*",
    "div": "/",
    "pm": "±",
    "approx": "≈",
    "simeq": "≈",
    "sim": "≈",
    "%": "%",
    "{": "(",
    "}": ")",
    "lvert": "|",
    "rvert": "|",
    "vert": "|",
    "circ": "°",
    "degree": "°",
    "uparrow": "↑",
    "downarrow": "↓",
    "leftarrow": "←",
    "rightarrow": "→",
    "therefore": "∴",
    "prime": "'",
    "circlearrowright": "↻",
    "curvearrowright": "↻",
    "circlearrowleft": "↺",
    "curvearrowleft": "↺",
    "ge": "≥",
    "geq": "≥",
    "le": "≤",
    "leq": "≤",
    "upmu": "μ",
    "textmu": "μ",
    "textdegree": "°",
    "ell": "l",
}
_WRAPPERS = re.compile(r"text(rm|bf|it|normal)?|math(rm|bf|it|sf)|mbox|boxed|operatorname|num|si|unit")
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_MIXED_NUMBER = re.compile(r"(?<![\^_.])(\d) ?\\[dt]?frac\{(\d+)\}\{(\d+)\}")


def from_latex(text: str) -> str:
    """The text with its LaTeX commands, braces and dollar signs turned into plain signs."""
    text = _MIXED_NUMBER.sub(r"\1 \2/\3", text.replace("{,}", ",").replace("$", "").replace("~", " "))
    text = re.sub(r"(?<=N)\\(?=[cm]?m(?![a-z]))", "/", text)  # N\mm2 is a mistyped slash, not a command.
    tokens = _TOKEN.findall(text)[::-1]
    pieces = []
    while tokens:
        pieces.append(_piece(tokens, 0))
    return re.sub(r"\^\(? *° *\)|\^ *°", "°", "".join(pieces).replace("()", ""))


def _piece(tokens: list[str], depth: int) -> str:
    """Takes one character, group or command with its arguments from the end of `tokens`."""
    if depth > MAX_DEPTH:
        raise ReadingError(Reason.TOO_LONG, "There are too many brackets inside one another.")
    token = tokens[-1]
    if token == "{":
        return f"({_argument(tokens, depth)})"
    tokens.pop()
    if token == "_" and tokens[-1:] == ["{"]:
        return "_" + _argument(tokens, depth).replace(" ", "").replace(",", "")
    if not token.startswith("\\"):
        return token
    command = token[1:]
    if command in _SIGNS:
        return _SIGNS[command]
    if command in ("frac", "dfrac", "tfrac"):
        return f"(({_argument(tokens, depth)})/({_argument(tokens, depth)}))"
    if command == "sqrt" and tokens[-1:] == ["["] and tokens[-3:-2] == ["]"]:
        _, index, _ = tokens.pop(), tokens.pop(), tokens.pop()
        return f"(({_argument(tokens, depth)})^(1/{index}))"
    if command == "sqrt":
        return f"√({_argument(tokens, depth)})"
    if command in ("bar", "overline"):
        return f"{_argument(tokens, depth)}_bar"
    if command in ("SI", "qty"):
        return f"{_argument(tokens, depth)} {_argument(tokens, depth)}"
    if _WRAPPERS.fullmatch(command):
        return _argument(tokens, depth)
    # Functions such as \sin, and siunitx's \kilo\newton, are their own names.
    return f" {command}"


def _argument(tokens: list[str], depth: int) -> str:
    while tokens[-1:] == [" "]:
        tokens.pop()
    if tokens and tokens[-1] != "{":
        return _piece(tokens, depth + 1)
    pieces = []
    del tokens[-1:]
    while tokens and tokens[-1] != "}":
        pieces.append(_piece(tokens, depth + 1))
    if not tokens:
        raise ReadingError(Reason.UNREADABLE, "A pair of braces is unfinished.")
    tokens.pop()
    return "".join(pieces)
