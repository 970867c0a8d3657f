import io
from contextlib import suppress
from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image, ImageOps
from pypdf import PdfReader

from generator.errors import ExpressionError
from generator.render.omml import omml
from generator.render.typeset import MissingGlyphError, step_data, to_pdf, to_pngs
from generator.solutions import Step
from generator.text.html import maths_html
from tests.generator.text.formulas import EVERY_COMMAND, SYMBOL_FORMULAS

PIECES = [
    *"{}{}{}_^'&(),;[]|/*.<>-+=~@`x1é",
    "\\\\",
    r"\frac",
    r"\sqrt",
    r"\left(",
    r"\right.",
    r"\text{a}",
    r"\bar",
    r"\sum",
    r"\,",
]


def sheet(*steps):
    blank = dict.fromkeys(("caption", "facts", "title"), "") | {key: [] for key in ("statement", "parts", "notes")}
    problem = {**blank, "figure": None, "solution_figures": [], "steps": list(map(step_data, steps))}
    return {"figures_only": False, "problems": [problem]}


def text_of(pdf):
    return "".join("".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages)


def test_every_command_is_typeset_with_no_glyph_missing():
    text = text_of(to_pdf("gallery", sheet(*(Step(f"${latex}$", (latex,)) for latex in EVERY_COMMAND))))
    assert "\\" not in text
    assert all(symbol in text for symbol in ("≤", "⇒", "⟨", "∑", "kN·m", "mm²", "°C", "%", "arctan"))


def test_every_command_becomes_office_math():
    for latex in EVERY_COMMAND:
        xml = omml(latex)
        assert "\\" not in xml
        assert SYMBOL_FORMULAS.get(latex, "") in "".join(fromstring(xml).itertext()) or "m:nary" in xml


def test_office_math_keeps_the_structure():
    root = fromstring(omml(r"\sigma_1 = \frac{P}{\sqrt{a^2}} + \int_0^L x"))
    tags = [node.tag.rpartition("}")[2] for node in root.iter()]
    assert [tag for tag in tags if tag in ("sSub", "f", "rad", "sSup", "nary")] == ["sSub", "f", "rad", "sSup", "nary"]


def test_whatever_is_accepted_can_be_printed_everywhere():
    accepted = set()

    @given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join))
    @settings(max_examples=500)
    def gather(latex):
        with suppress(ExpressionError):
            fromstring(maths_html(latex))
            fromstring(omml(latex))
            accepted.add(latex)

    gather()
    assert len(accepted) > 50
    assert to_pdf("gallery", sheet(*(Step("", (latex,)) for latex in sorted(accepted)))).startswith(b"%PDF")


def test_typst_markup_in_words_is_printed_as_it_stands():
    words = '#panic("x")*a*_b_@c//d<e>\\f'
    assert words + "g//h" in text_of(to_pdf("gallery", sheet(Step(words + r" $\text{g//h}$"))))


def test_a_character_that_no_font_holds_is_named():
    with pytest.raises(MissingGlyphError, match=r"王.*--font-dir"):
        to_pdf("gallery", sheet(Step("王")))


@pytest.mark.parametrize(
    "latex",
    ["+".join([r"\frac{1234}{5}"] * 30), rf"x = \frac{{{'+'.join(['1234.5'] * 30)}}}{{2}}"],
    ids=["sum", "fraction"],
)
def test_a_long_equation_stays_inside_its_column(latex):
    page = Image.open(io.BytesIO(to_pngs("gallery", sheet(Step("", (latex,))), ppi=100)[0])).convert("L")
    ink = ImageOps.invert(page.crop((0, 50, page.width, page.height - 80))).getbbox()
    assert page.width / 4 < ink[2] < page.width / 2
