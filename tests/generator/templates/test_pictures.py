import random
from io import BytesIO

import pytest
from PIL import Image

from generator.bank import Bank
from generator.check import check_template
from generator.errors import TemplateError
from generator.loading import build_template, load_template
from generator.render.typeset import figure_pngs
from generator.templates import attachments
from generator.templates.pictures import MAX_PICTURE_BYTES, read_picture
from generator.templates.source import Source
from tests.generator.templates.writing import PICTURED, raster, svg


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("bar.png", raster()),
        ("art/My bar.JPG", raster("JPEG")),
        ("bar.svg", svg('<style>.a{fill:red}</style><rect class="a" width="60" height="40"/>')),
    ],
    ids=["png", "jpeg", "svg"],
)
def test_a_picture_beside_a_template_is_kept_in_its_text_and_printed(tmp_path, name, data):
    (tmp_path / "art").mkdir()
    (tmp_path / name).write_bytes(data)
    (tmp_path / "bar.yaml").write_text(PICTURED.replace("bar.png", name))
    template = Bank([tmp_path]).get("own.bar")
    (tmp_path / name).unlink()
    problem = load_template(template.text).generate(1)
    assert f"{problem.given['P'].value:g}" in problem.figure.partition("<text")[2]
    printed = Image.open(BytesIO(figure_pngs([problem.drawing], 40)[0])).convert("RGB")
    assert printed.getpixel((printed.width // 2, printed.height // 2)) == pytest.approx((255, 0, 0), abs=4)
    assert check_template(template, 2).faults == []


def test_an_svg_with_text_is_kept_as_a_png():
    picture = read_picture(svg('<text x="5" y="30" font-size="30">Pin</text>'))
    assert (picture.media_type, picture.width) == ("image/png", 1600)
    assert Image.open(BytesIO(picture.data)).convert("L").getextrema() == (0, 255)


def test_only_files_in_the_templates_folder_are_read(tmp_path):
    (tmp_path / "bank").mkdir()
    (tmp_path / "bar.png").write_bytes(raster())
    (tmp_path / "bank/bar.yaml").write_text(PICTURED.replace("bar.png", "../bar.png"))
    with pytest.raises(TemplateError, match=r"bar.yaml:14: figure.picture: there is no file \.\./bar.png"):
        Bank([tmp_path / "bank"]).get("own.bar")


def test_packed_text_survives_windows_and_further_editing():
    text = Source(PICTURED).with_files({"BAR.PNG": raster(), "unused.png": raster()}).text
    edited = Source((text + "level: 2\n").replace("\n", "\r\n"))
    assert edited.files == {"bar.png": raster()}
    assert build_template(edited).level == 2
    assert edited.with_files({"bar.png": raster(colour="blue")}).files == {"bar.png": raster(colour="blue")}


def test_a_photograph_is_turned_upright_reduced_and_stripped():
    notes = Image.Exif()
    notes.update({0x0112: 6, 0x010F: "Camera maker"})
    Image.frombytes("L", (2000, 1000), random.Random(1).randbytes(2_000_000)).save(out := BytesIO(), "JPEG", exif=notes)
    picture = read_picture(out.getvalue())
    assert picture.height > picture.width
    assert len(picture.data) <= MAX_PICTURE_BYTES
    assert b"Camera maker" not in picture.data
    assert read_picture(picture.data) == picture


def test_an_svg_keeps_its_drawing_and_nothing_that_runs_or_fetches():
    inside = """<script>run()</script><foreignObject><p>page</p></foreignObject><metadata>key: 42</metadata>
        <style>@import "sheet.css"; .a{fill:red}</style><set attributeName="href" to="there"/>
        <a xlink:href="javascript:run()"><rect id="r" width="5" height="5" onclick="run()" fill="url(there.svg)"/></a>
        <use xlink:href="#r" style="stroke:blue;fill:url(there.svg)"/><use href="there.svg#r"/>"""
    picture = read_picture(svg(inside, 'width="3in" height="2in" onload="run()"'))
    assert not any(word in picture.data for word in (b"run", b"there", b"page", b"42", b"sheet"))
    assert all(word in picture.data for word in (b"<rect", b'href="#r"', b"stroke:blue", b".a{fill:red}"))
    assert (picture.width, picture.height) == (288, 192)
    assert read_picture(picture.data) == picture


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"GIF89a", "not a PNG, JPEG or SVG"),
        (raster()[:60], "damaged"),
        (svg("", ""), "states no size"),
        (svg('<image href="photo.png"/>'), "links to another picture"),
        (svg('<g id="a"><use href="#a"/></g>'), "more than the limit"),
        (b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg("&a;"), "entities"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_picture_is_refused_at_its_line(data, cause):
    with pytest.raises(TemplateError, match=f"template:14: bar.png: .*{cause}"):
        Source(PICTURED).with_files({"bar.png": data})


def test_files_are_limited_in_size():
    with pytest.raises(TemplateError, match="the limit is 1,000,000"):
        Source("file: a.csv").with_files({"a.csv": bytes(attachments.MAX_STORED_BYTES + 1)})
    largest = Source("file: a.csv").with_files({"a.csv": bytes(attachments.MAX_STORED_BYTES)})
    assert len(Source(largest.text).attached("a.csv")) == attachments.MAX_STORED_BYTES
