"""The manual's links lead somewhere, and its pages have no row or line that a merge has damaged."""

import re
from collections import Counter
from functools import cache
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LINKS = ("link_open", "image")


@cache
def tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text("utf-8"))


def links(page):
    inline = (child for token in tokens(page) for child in token.children or ())
    found = (urlsplit(each.attrs.get("href") or each.attrs["src"]) for each in inline if each.type in LINKS)
    return [link for link in found if not link.scheme]


def anchors(page):
    """As GitHub makes them: a heading's words in lower case with hyphens, and a number on any repeat."""
    seen = Counter()
    for opening, heading in pairwise(tokens(page)):
        if opening.type == "heading_open":
            words = "".join(child.content for child in heading.children)
            slug = re.sub(r"[^\w\- ]", "", words.lower()).replace(" ", "-")
            yield f"{slug}-{seen[slug]}" if seen[slug] else slug
            seen[slug] += 1


def target(page, link):
    return (page.parent / unquote(link.path)).resolve() if link.path else page


def broken_links(page):
    return [
        link.geturl()
        for link in links(page)
        if not target(page, link).exists()
        or (link.fragment and unquote(link.fragment) not in anchors(target(page, link)))
    ]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_and_anchor_resolves(page):
    assert broken_links(page) == []


def test_a_missing_page_picture_or_heading_is_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# A `b`, c\n[1](#a-b-c) [2](page.md#d) [3](gone.md) ![4](gone.png) `[5](code.md)`")
    assert broken_links(page) == ["page.md#d", "gone.md", "gone.png"]


def test_every_page_and_picture_can_be_reached_from_the_readme():
    reached = [PAGES[0]]
    for page in reached:
        if page in PAGES:
            reached += {target(page, link) for link in links(page)}.difference(reached)
    assert {*PAGES, *(ROOT / "docs/images").glob("*.png")}.difference(reached) == set()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_line_is_doubled_and_no_row_is_outside_a_table(page):
    lines = page.read_text("utf-8").splitlines()
    for block in (token for token in tokens(page) if token.type in ("paragraph_open", "table_open")):
        own = lines[slice(*block.map)]
        assert [line for line, count in Counter(own).items() if count > 1] == []
        assert {line.lstrip().startswith("|") for line in own} == {block.type == "table_open"}, own[0]
