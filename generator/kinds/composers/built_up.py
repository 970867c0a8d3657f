"""Composes the properties of a built-up section, by a table of areas and the parallel-axis theorem."""

from collections.abc import Sequence
from math import degrees

from generator.kinds.composers.draft import Draft, insist
from generator.kinds.composers.shapes import Plating, Shape, pick_block, pick_plates
from generator.kinds.composers.slips import slip

_SYMMETRICAL: tuple[Plating, ...] = ("tee", "inverted tee", "unequal I", "unequal I", "plated I")
_UNSYMMETRICAL: tuple[Plating, ...] = ("angle", "inverted angle", "channel", "zed", "zed")


def built_up_section(draft: Draft) -> None:
    """Composes a problem on the area, centroid and second moments of a built-up section."""
    if draft.level == 2:
        shape = pick_block(draft)
    else:
        shape = pick_plates(draft, draft.plan.choice(_SYMMETRICAL if draft.level == 1 else _UNSYMMETRICAL))
    draft.ask("A", "A", "the area of the section", 1, lambda givens: shape.solve(givens).area)
    ask_centroid(draft, shape, 2)
    ask_second_moment(draft, shape, 3)
    write_centroid(draft, shape, "xy" if draft.level == 3 else "y")
    write_second_moment(draft, shape, "x")
    if draft.level > 1:
        prompt = "the second moment of area about the vertical axis through the centroid"
        draft.ask("I_yy", "I_yy", prompt, 2, lambda givens: shape.solve(givens).I_yy)
        write_second_moment(draft, shape, "y")
    draft.statement.append(f"A section is {shape.words}")
    if draft.level == 3:
        _principal_axes(draft, shape)
        draft.statement.append("Take $x$ to the right and $y$ upward.")
    draft.figure = shape.figure()
    turned = {"principal": "theta_p"} if draft.level == 3 else {}
    solved = shape.figure(dimensioned=False, axes="both", centroid="G", **turned)
    solved["draw"] += shape.centroid_dimensions(across=draft.level == 3)
    draft.solution_figures = [solved]


def ask_centroid(draft: Draft, shape: Shape, marks: float) -> None:
    """Adds a part that asks for the centroid's height above the bottom of the section."""
    prompt = "the height of the centroid above the bottom of the section"
    draft.ask("y_bar", "y_bar", prompt, marks, lambda givens: shape.solve(givens).centroid[1])


def ask_second_moment(draft: Draft, shape: Shape, marks: float) -> None:
    """Adds a part that asks for the second moment about the horizontal axis through the centroid."""
    prompt = "the second moment of area about the horizontal axis through the centroid"
    draft.ask("I_xx", "I_xx", prompt, marks, lambda givens: shape.solve(givens).I_xx)


def _table(draft: Draft, shape: Shape, say: str, columns: dict[str, Sequence[str]]) -> None:
    """The columns are keyed by their headings, and hold an expression for each piece."""
    labels = [f"{n}. {piece.label.capitalize()}" for n, piece in enumerate(shape.pieces, 1)]
    rows = [
        [label, *(f"{{{cell}}}" for cell in cells)] for label, *cells in zip(labels, *columns.values(), strict=True)
    ]
    draft.remark(say, table={"head": ["Part", *columns], "rows": rows})


def _numbers(shape: Shape) -> range:
    return range(1, len(shape.pieces) + 1)


def write_centroid(draft: Draft, shape: Shape, axes: str) -> None:
    """Writes the table of areas and the steps to the centroid. `axes` is "y" or "xy": the coordinates to find."""
    numbers = _numbers(shape)
    columns: dict[str, Sequence[str]] = {"$A$": [f"A_{n}" for n in numbers]}
    for n, piece in zip(numbers, shape.pieces, strict=True):
        plain = piece.shape == "rectangle" and not piece.cut
        say = f"The area of the {piece.label}" + ", which counts as negative" * piece.cut
        draft.step(f"A_{n}", say, piece.area, "mm^2", quiet=plain)
        draft.step(f"y_{n}", f"The height of the {piece.label}'s centroid", piece.level, "mm", quiet=plain)
        if "x" in axes:
            draft.unshown(f"x_{n}", piece.middle, "mm")
    for axis in axes:
        columns[f"${axis}$"] = [f"{axis}_{n}" for n in numbers]
        columns[f"$A{axis}$"] = [
            draft.unshown(f"A{axis}_{n}", f"A_{n} * {axis}_{n}", "mm^3", symbol=f"A_{n} {axis}_{n}") for n in numbers
        ]
    origin = "$x$ from the left edge and $y$ from the bottom" if "x" in axes else "$y$ from the bottom"
    _table(draft, shape, f"List each part's area and the place of its centroid, with {origin}.", columns)
    draft.step("A", "The whole area", " + ".join(f"A_{n}" for n in numbers), "mm^2")
    for axis in axes:
        weighted = f"({' + '.join(columns[f'$A{axis}$'])}) / A"
        mean = f"({' + '.join(f'{axis}_{n}' for n in numbers)}) / {len(numbers)}"
        say = f"Moments of area about the {'bottom' if axis == 'y' else 'left edge'} locate the centroid"
        draft.step(f"{axis}_bar", say, slip(weighted, "mean-of-centroids", mean), "mm")


def write_second_moment(draft: Draft, shape: Shape, axis: str) -> None:
    """Writes the steps to the second moment about the centroid's "x" or "y" axis, piece by piece."""
    numbers, across = _numbers(shape), "y" if axis == "x" else "x"
    own = []
    for n, piece in zip(numbers, shape.pieces, strict=True):
        say = (
            f"The {piece.label}, about the {'horizontal' if axis == 'x' else 'vertical'} axis through its own centroid"
        )
        own.append(draft.step(f"I_{axis}{n}", say, piece.second_moment(axis), "mm^4"))
    if not draft.has(f"{across}_bar"):
        say = "Every part's centroid is on the axis of symmetry, so their second moments simply add"
        draft.step("I_yy", say, " + ".join(own), "mm^4")
        return
    offsets = [draft.unshown(f"d_{across}{n}", f"{across}_{n} - {across}_bar", "mm") for n in numbers]
    transfers = [f"A_{n} * {offset}**2" for n, offset in zip(numbers, offsets, strict=True)]
    columns: dict[str, Sequence[str]] = {
        f"$I_{axis}$": own,
        f"$d_{across}$": offsets,
        f"$A d_{across}^2$": [f"{transfer} | mm^4" for transfer in transfers],
    }
    moved = [
        draft.unshown(f"I_{axis}{axis}_{n}", f"{slip(f'{i} + ', 'own-moment-left-out', '')}{t}", "mm^4")
        for n, i, t in zip(numbers, own, transfers, strict=True)
    ]
    columns[f"$I_{axis} + A d_{across}^2$"] = moved
    _table(draft, shape, rf"Apply the parallel-axis theorem, with $d_{across} = {across} - \bar{{{across}}}$.", columns)
    formula = slip(" + ".join(moved), "no-transfer", " + ".join(own))
    whole = draft.step(f"I_{axis}{axis}", "Add up the last column", formula, "mm^4")
    about_edge = " + ".join(f"{i} + A_{n} * {across}_{n}**2" for n, i in zip(numbers, own, strict=True))
    draft.also(whole, f"{about_edge} - A * {across}_bar**2")


def _principal_axes(draft: Draft, shape: Shape) -> None:
    section = shape.solve(draft.givens)
    insist(abs(section.I_xy) > 0.08 * section.I_xx > 0.09 * section.I_yy and abs(degrees(section.principal.angle)) > 6)
    prompt = "the distance of the centroid from the left edge of the section"
    draft.ask("x_bar", "x_bar", prompt, 1, lambda givens: shape.solve(givens).centroid[0])
    prompt, convention = "the product of inertia about the centroidal $x$ and $y$ axes", r"$I_{xy} = \int xy\,dA$"
    draft.ask("I_xy", "I_xy", prompt, 2, lambda givens: shape.solve(givens).I_xy, convention=convention)
    prompt = "the greater principal second moment of area"
    draft.ask("I_u", "I_u", prompt, 2, lambda givens: shape.solve(givens).principal.major)
    prompt, keys = "the angle from the $x$ axis to the major principal axis", {"modulo": "180 deg"}
    draft.ask(
        "theta_p", "theta_p", prompt, 1, lambda g: shape.solve(g).principal.angle, positive="anticlockwise", **keys
    )
    product = " + ".join(f"A_{n} * d_x{n} * d_y{n}" for n in _numbers(shape))
    say = "A rectangle has no product of inertia about its own axes, so only the transfer terms remain"
    draft.step("I_xy", say, slip(product, "product-sign", f"-({product})"), "mm^4")
    draft.also("I_xy", " + ".join(f"A_{n} * x_{n} * y_{n}" for n in _numbers(shape)) + " - A * x_bar * y_bar")
    formula = "(I_xx + I_yy) / 2 + sqrt(((I_xx - I_yy) / 2)**2 + I_xy**2)"
    draft.step("I_u", "The greater principal value is the centre of Mohr's circle plus its radius", formula, "mm^4")
    formula = f"{slip('1 / 2 * ', 'single-angle', '')}atan(-2 * I_xy / (I_xx - I_yy))"
    say = "As $I_{xx}$ exceeds $I_{yy}$, the major principal axis is the one within 45° of $x$"
    draft.step("theta_p", say, formula, "deg")
    draft.also("theta_p", "atan((I_xx - I_u) / I_xy)")
    draft.valid.append("I_xx > I_yy")
