import pytest

from generator.text.plain import Span, to_plain, to_spans


@pytest.mark.parametrize(
    ("rich", "plain"),
    [
        (r"It costs \$5", "It costs $5"),
        (r"$\sigma_x = \frac{P}{A}$", "σ_x = P/A"),
        (r"$\frac{\pi d^2}{4}$", "πd²/4"),
        (r"$\frac{PL^3}{48EI}$", "PL³/(48EI)"),
        (r"$\frac{a + b}{a - b}$", "(a + b)/(a − b)"),
        (r"$\frac{1}{2} b h$", "(1/2)bh"),
        (r"$2\frac{a}{b}$", "2(a/b)"),
        (r"$y = -\frac{-5}{2}$", "y = −(−5/2)"),
        (r"$a + \frac{-5}{2}$", "a + (−5/2)"),
        (r"$y = \frac{-5}{2}$", "y = −5/2"),
        (r"$\frac{a}{\frac{b}{c}}$", "a/(b/c)"),
        (r"${\frac{a}{b}}^2$", "(a/b)²"),
        (r"$\sqrt{a^2 + b^2}$", "√(a² + b²)"),
        (r"$\sqrt{2}$ and $\sqrt[3]{x}$", "√2 and ³√x"),
        (r"$-P \times 10^{-3}$", "−P × 10⁻³"),
        (r"$\sigma_{max} A$", "σ_max A"),
        (r"$R_1^2$", "R₁²"),
        (r"$x^{a + 1}$", "x^(a+1)"),
        (r"$P \sin\theta + \cos\left(2\alpha\right)$", "P sin θ + cos(2α)"),
        (r"$30^\circ$", "30°"),
        (r"$12\,\text{kN·m}$", "12 kN·m"),
        (r"$\bar{y}$, $y''$", "ȳ, y′′"),
        (r"$\langle x - a \rangle^2$", "⟨x − a⟩²"),
        (r"$\begin{pmatrix} a & b \\ c & d \end{pmatrix}$", "(a, b; c, d)"),
    ],
)
def test_maths_reads_unambiguously_on_one_line(rich, plain):
    assert to_plain(rich) == plain


def test_spans_carry_italics_and_scripts():
    assert to_spans(r"$\sigma_{\text{max}}$ = 5") == (Span("σ", True), Span("max", False, -1), Span(" = 5"))
