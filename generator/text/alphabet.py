"""The LaTeX commands that may be used, and what each stands for."""

from typing import Literal

Role = Literal["letter", "number", "sign", "binary", "relation", "open", "close", "comma", "large", "name", "words"]


def _table(text: str) -> dict[str, str]:
    words = text.split()
    return dict(zip(words[::2], words[1::2], strict=True))


_BY_ROLE: dict[Role, str] = {
    "letter": r"""
        \alpha α \beta β \gamma γ \delta δ \epsilon ϵ \varepsilon ε \zeta ζ \eta η \theta θ \vartheta ϑ \iota ι \kappa κ
        \lambda λ \mu μ \nu ν \xi ξ \pi π \rho ρ \varrho ϱ \sigma σ \tau τ \upsilon υ \phi ϕ \varphi φ \chi χ \psi ψ
        \omega ω \ell ℓ \partial ∂
    """,
    "sign": r"""
        \Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π \Sigma Σ \Upsilon Υ \Phi Φ \Psi Ψ \Omega Ω
        \infty ∞ \nabla ∇ \prime ′ \angle ∠ \ldots … \dots … \cdots ⋯ \vdots ⋮ \ddots ⋱ \vert | \degree °
        \circlearrowleft ↺ \circlearrowright ↻ \% % \& & \_ _
    """,
    "binary": r"+ + - − * ∗ \times × \cdot ⋅ \div ÷ \pm ± \mp ∓ \circ ∘ · ⋅",
    "relation": r"""
        = = < < > > : : \lt < \gt > \le ≤ \leq ≤ \ge ≥ \geq ≥ \ne ≠ \neq ≠ \ll ≪ \gg ≫ \approx ≈ \equiv ≡ \sim ∼
        \simeq ≃ \propto ∝ \perp ⟂ \parallel ∥ \in ∈ \mid ∣ \therefore ∴ \to → \rightarrow → \leftarrow ←
        \leftrightarrow ↔ \Rightarrow ⇒ \Leftarrow ⇐ \Leftrightarrow ⇔ \implies ⟹ \iff ⟺ \uparrow ↑ \downarrow ↓
    """,
    "open": r"( ( [ [ \{ { \langle ⟨ \lvert | \lceil ⌈ \lfloor ⌊",
    "close": r") ) ] ] \} } \rangle ⟩ \rvert | \rceil ⌉ \rfloor ⌋",
    "comma": ", , ; ;",
    "large": r"\int ∫ \iint ∬ \oint ∮ \sum ∑ \prod ∏",
    "name": r"""
        \sin sin \cos cos \tan tan \cot cot \sec sec \csc csc \arcsin arcsin \arccos arccos \arctan arctan \sinh sinh
        \cosh cosh \tanh tanh \exp exp \ln ln \log log \min min \max max \lim lim \det det \bmod mod
    """,
}
_NAMED = {token: (text, role) for role, table in _BY_ROLE.items() for token, text in _table(table).items()}

SYMBOLS = {text: (text, role) for text, role in _NAMED.values() if not text.isascii()} | _NAMED
"""A symbol may be written as its command or as the character itself."""

SPACES = {r"\,": 0.167, r"\:": 0.222, r"\;": 0.278, "\\ ": 0.333, "~": 0.333, r"\quad": 1.0, r"\qquad": 2.0}
"""In ems."""

PASSED_OVER = (r"\!", r"\displaystyle", r"\textstyle", r"\limits", r"\big", r"\Big", r"\bigl", r"\bigr")

ACCENTS = {
    r"\bar": "\u0304",
    r"\overline": "\u0305",
    r"\hat": "\u0302",
    r"\tilde": "\u0303",
    r"\dot": "\u0307",
    r"\ddot": "\u0308",
    r"\vec": "\u20d7",
}

STYLES = {
    r"\mathit": (False, False),
    r"\mathrm": (True, False),
    r"\mathbf": (True, True),
    r"\boldsymbol": (False, True),
}
"""Upright, and bold."""

ENVIRONMENTS = {
    "matrix": ("", ""),
    "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"),
    "vmatrix": ("|", "|"),
    "cases": ("{", ""),
    "aligned": ("", ""),
}
"""With the brackets on each side."""
