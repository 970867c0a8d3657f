"""Makes an author's PNG, JPEG or SVG fit to send to a class: upright, small, and with nothing in it but the picture."""

import warnings
from base64 import b64encode
from functools import lru_cache
from io import BytesIO
from typing import NamedTuple

from PIL import Image, ImageOps

from generator.templates.clean_svg import CleanSvg, clean_svg

MAX_PIXELS = 50_000_000
LONGEST_SIDE = 1600
"""Pixels. Across a printed page this is about 240 to the inch."""
MAX_PICTURE_BYTES = 300_000
"""Every student who is dealt the problem is sent this much."""

_HARMLESS = {"transparency", "jfif", "jfif_version", "jfif_unit", "jfif_density", "dpi"}


class OwnPicture(NamedTuple):
    media_type: str
    data: bytes
    width: float
    height: float

    @property
    def address(self) -> str:
        """The picture as a `data:` address."""
        return f"data:{self.media_type};base64,{b64encode(self.data).decode()}"


@lru_cache(maxsize=8)
def read_picture(data: bytes) -> OwnPicture:
    """Cleans a picture, whose kind is told from its content. One that is already clean comes back unchanged."""
    if not data.startswith((b"\x89PNG", b"\xff\xd8")):
        svg = clean_svg(data, lambda inner: _raster(inner).address)
        if b"<text" in svg.data:
            return _raster(_photographed(svg))
        if len(svg.data) > MAX_PICTURE_BYTES:
            raise ValueError(f"an SVG is limited to {MAX_PICTURE_BYTES:,} bytes; save it as PNG, which is then reduced")
        return OwnPicture("image/svg+xml", *svg)
    return _raster(data)


def _photographed(svg: CleanSvg) -> bytes:
    """An SVG as a PNG. Typst confuses the fonts of one SVG inside another, and would misprint the labels over it."""
    import typst

    side = "width" if svg.width >= svg.height else "height"
    layout = f"""#set page(width: auto, height: auto, margin: 0pt)
        #image(bytes(sys.inputs.svg), format: "svg", {side}: {LONGEST_SIDE}pt)"""
    try:
        png = typst.compile(layout.encode(), format="png", ppi=72, sys_inputs={"svg": svg.data.decode()})
    except typst.TypstError:
        raise ValueError("the SVG cannot be drawn; save it as PNG") from None
    return png[0] if isinstance(png, list) else png


def _raster(data: bytes) -> OwnPicture:
    too_large = ValueError(f"it has more than the limit of {MAX_PIXELS:,} pixels")
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(BytesIO(data), formats=("PNG", "JPEG"))
            if image.width * image.height > MAX_PIXELS:
                raise too_large
            small = max(image.size) <= LONGEST_SIDE and len(data) <= MAX_PICTURE_BYTES
            image.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
            image.load()
            if small and image.info.keys() <= _HARMLESS and image.mode in ("RGB", "P"):
                return OwnPicture("image/png" if image.format == "PNG" else "image/jpeg", data, *image.size)
            return _reduced(_on_white(ImageOps.exif_transpose(image)), is_photograph=image.format != "PNG")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError):
        raise ValueError("the picture is damaged or cut short; save it again as PNG or JPEG") from None


def _on_white(image: Image.Image) -> Image.Image:
    """A new image, so that a camera's notes, such as where it stood, are left behind."""
    if image.mode.startswith("I"):
        image = image.point(lambda level: level / 256).convert("L")
    image = image.convert("RGBA")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    page = Image.new("RGB", image.size, "white")
    page.paste(image, mask=image)
    return page


def _reduced(image: Image.Image, is_photograph: bool) -> OwnPicture:
    """The first encoding that is small enough. A drawing stays a PNG if it can, which keeps its lines sharp."""
    for kind in ("JPEG",) if is_photograph else ("PNG", "JPEG"):
        image.save(out := BytesIO(), kind, quality=85)
        if out.tell() <= MAX_PICTURE_BYTES:
            return OwnPicture(f"image/{kind.lower()}", out.getvalue(), *image.size)
    return _reduced(image.resize((image.width * 3 // 4 + 1, image.height * 3 // 4 + 1)), is_photograph)
