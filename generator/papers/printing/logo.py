"""A blueprint's logo, at the size at which it is printed."""

from base64 import b64encode
from functools import lru_cache
from io import BytesIO

from generator.figures.figure import Figure
from generator.papers.blueprint import Blueprint

_PIXELS = (720, 300)
"""Enough for 300 to the inch. Every copy carries the logo, so more would only swell the run."""


@lru_cache(maxsize=4)
def logo_of(blueprint: Blueprint) -> Figure | None:
    """The logo as a figure, if the blueprint names one."""
    if not blueprint.file.logo:
        return None
    from PIL import Image

    from generator.templates.pictures import read_picture

    picture = read_picture(blueprint.source.attached(blueprint.file.logo))
    if picture.media_type == "image/svg+xml":
        return Figure(picture.data.decode(), "Logo")
    image = Image.open(BytesIO(picture.data)).convert("RGBA" if picture.media_type == "image/png" else "RGB")
    image.thumbnail(_PIXELS)
    image.save(out := BytesIO(), picture.media_type.removeprefix("image/"))
    size = f'width="{image.width}" height="{image.height}"'
    address = f"data:{picture.media_type};base64,{b64encode(out.getvalue()).decode()}"
    return Figure(f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{address}"/></svg>', "Logo")
