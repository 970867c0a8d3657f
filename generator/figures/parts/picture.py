"""An author's own picture, with labels over it that follow the numbers."""

from __future__ import annotations

from typing import Self

from pydantic import PrivateAttr, ValidationInfo, model_validator

from generator.figures.canvas import Canvas, Path
from generator.figures.geometry import DIRECTIONS
from generator.figures.part import Part, Steps
from generator.figures.spec import Conditional, Few, Pixels, Point, Side, Wording
from generator.figures.values import Values
from generator.templates.pictures import OwnPicture, read_picture

_ROOM = 440, 330
"""Pixels that a picture is fitted to, unless it is given a width."""
_CORNERS = (0j, 100 + 0j, 100 + 100j, 100j)


class Overlaid(Conditional):
    at: Point
    label: Wording
    side: Side = "centre"


class Picture(Part):
    """It spans [0, 0] to [100, 100], so this and any other part of the panel is placed in per cent of it."""

    short = "file"
    file: str
    width: Pixels | None = None
    labels: Few[Overlaid] = ()
    grid: bool = False
    _picture: OwnPicture = PrivateAttr()

    @model_validator(mode="after")
    def _read_file(self, info: ValidationInfo) -> Self:
        assert info.context is not None
        self._picture = read_picture(info.context.attached(self.file))
        return self

    def draw(self, values: Values, canvas: Canvas) -> Steps:
        shape = self._picture.height / self._picture.width
        width = self.width or min(_ROOM[0], _ROOM[1] / shape) * (0.6 if canvas.shared else 1)
        canvas.scales |= {"x": width / 100, "y": width * shape / 100}
        yield _CORNERS
        corners = canvas.all_px(_CORNERS)
        canvas.add(Path([corners], "none", image=self._picture.address))
        canvas.paths.insert(0, canvas.paths.pop())  # Under whatever else is drawn.
        canvas.body(list(zip(corners, corners[1:] + corners[:1], strict=True)), "picture")
        for each in values.present(self.labels):
            canvas.label(values.text(each.label), (canvas.px(values.spot(each.at)), DIRECTIONS[each.side]))
        for n in range(0, 101, 10) if self.grid else ():
            canvas.add(Path([canvas.all_px((n, n + 100j)), canvas.all_px((n * 1j, 100 + n * 1j))], "hair"))
            canvas.label(str(n), (canvas.px(n), -1j), small=True, optional=True)
            canvas.label(str(n), (canvas.px(n * 1j), -1), small=True, optional=True)
