"""A formula for every command that is allowed."""

from generator.text.alphabet import ACCENTS, ENVIRONMENTS, PASSED_OVER, SPACES, STYLES, SYMBOLS

SYMBOL_FORMULAS = {f"a {token} b": text for token, (text, _) in SYMBOLS.items()}
"""With the text that each must print."""

EVERY_COMMAND = [
    *SYMBOL_FORMULAS,
    *(f"a {token} b" for token in (*SPACES, *PASSED_OVER)),
    *(
        f"{token}{{x}} + {token}{{AB}}"
        for token in (*ACCENTS, *STYLES, r"\sqrt", r"\text", r"\textrm", r"\operatorname")
    ),
    *(f"{token}{{a, b}}{{c; (d}}" for token in (r"\frac", r"\dfrac", r"\tfrac")),
    *(rf"\begin{{{name}}} a & b, c \\ d \end{{{name}}}" for name in ENVIRONMENTS),
    *(
        rf"\left{token} \frac{{a}}{{b}} \right{token}"
        for token in (".", "|", *(token for token, (_, role) in SYMBOLS.items() if role in ("open", "close")))
    ),
    r"\sqrt[3]{x} + \int_0^L x\,dx + \sum_{i=1}^{n} x_i'^2 + 30^\circ + {}^2 + x^{}",
    r"5\,\text{kN·m} + 2\,\text{mm²} + 20\,\text{°C} + 4\,\text{\%} + 3\,\text{mm⁴} + 1{,}000\,\text{µε}",
]
