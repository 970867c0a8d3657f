import html
from xml.etree.ElementTree import fromstring

import pytest
from latex2mathml.converter import convert_to_element

from generator.text.html import MATHS_FONT, maths_html, paragraphs_html, to_html
from tests.generator.text.formulas import EVERY_COMMAND, SYMBOL_FORMULAS

STRUCTURE = {"mfrac", "msqrt", "mroot", "msub", "msup", "msubsup", "mtable", "mtr", "mtd"}


def printed(element):
    return "".join(html.unescape("".join(element.itertext())).split())


def test_words_and_words_in_maths_stay_text():
    page = to_html(r"<i>a</i> & $x<y \text{<b>c</b>}$")
    root = fromstring(f"<p>{page}</p>")
    assert printed(root) == "<i>a</i>&x<y<b>c</b>"
    assert {node.tag.rpartition("}")[2] for node in root.iter()} == {"p", "math", "mrow", "mi", "mo", "mtext"}


def test_paragraphs():
    assert paragraphs_html("a\n\nb") == "<p>a</p><p>b</p>"


def test_every_command_gives_well_formed_mathml():
    for latex in EVERY_COMMAND:
        text = printed(fromstring(maths_html(latex)))
        assert "\\" not in text
        assert SYMBOL_FORMULAS.get(latex, "") in text


@pytest.mark.parametrize(
    "latex",
    [
        r"\sigma_{\max} = \frac{32 M}{\pi d^{3}} \le 250\,\text{MPa}",
        r"\delta = \frac{P}{6 E I}\left\langle x - a\right\rangle^{3}",
        r"\sigma_{1}^{2} = \sqrt{\left(\frac{\sigma_x - \sigma_y}{2}\right)^2 + \tau_{xy}^2} \pm \sqrt[3]{\Delta}",
        r"\begin{bmatrix} \varepsilon & \gamma \\ \nu & \omega \end{bmatrix} \times \theta \approx \phi",
    ],
)
def test_an_independent_converter_reads_the_same(latex):
    def structure(root):
        return [tag for node in root.iter() if (tag := node.tag.rpartition("}")[2]) in STRUCTURE]

    ours, theirs = fromstring(to_html(f"${latex}$")), convert_to_element(latex)
    assert (printed(ours), structure(ours)) == (printed(theirs), structure(theirs))


def test_a_leading_minus_is_a_sign_and_not_a_subtraction():
    page = to_html("$a = -b - c$")
    assert [node.get("form") for node in fromstring(page).iter() if node.text == "−"] == ["prefix", "infix"]


def test_the_font_ships_with_its_licence():
    assert MATHS_FONT.read_bytes().startswith(b"wOF2")
    assert "Open Font License" in MATHS_FONT.with_name("OFL.txt").read_text(encoding="utf-8")
