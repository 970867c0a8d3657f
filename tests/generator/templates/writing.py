"""A small template to vary, and pictures to put in it."""

from io import BytesIO

from PIL import Image

BAR = """\
id: own.bar
title: Square bar
draw:
  P: {range: [10, 90], step: 1, unit: kN}
  b: {range: [20, 60], step: 1, unit: mm}
statement: A square bar of side {b} carries a pull of {P}.
steps:
  A: {say: Area, is: b**2, unit: mm^2}
  sigma: {say: Stress, is: P / A, unit: MPa}
ask:
  sigma: {prompt: the stress, magnitude: true}
"""
PICTURED = BAR + 'figure:\n  alt: A bar\n  picture: {file: bar.png, labels: [{at: [50, 90], label: "{P}"}]}\n'


def raster(kind="PNG", size=(60, 40), colour="red", **options):
    Image.new("RGB", size, colour).save(out := BytesIO(), kind, **options)
    return out.getvalue()


def svg(inside, attributes='viewBox="0 0 60 40"'):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"<svg {spaces} {attributes}>{inside}</svg>".encode()
