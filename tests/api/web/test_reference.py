"""`/docs` in a browser. `web` fails the test if the page breaks its policy or asks another site."""

import re

from playwright.sync_api import expect

from tests.api.web.test_every_page import audit


def test_every_route_is_listed_and_every_link_leads_somewhere(school):
    reply = school.client.get("/docs")
    ids = re.findall(r' id="([^" ]+)"', reply.text)
    paths = school.client.get("/openapi.json").json()["paths"]
    assert {f"op-{each['operationId']}" for methods in paths.values() for each in methods.values()} <= set(ids)
    assert set(re.findall(r'href="#([^"]+)"', reply.text)) <= set(ids) and len(ids) == len(set(ids))
    assert "default-src 'none'" in reply.headers["content-security-policy"]


def test_routes_can_be_found_and_tried(web, school):
    page = web.open()
    page.goto("/docs#op-get_gradebook_csv")
    download = page.locator("#op-get_gradebook_csv")
    download.get_by_label("course_id").fill(str(school.course_id))
    download.get_by_role("button").click()
    expect(download.locator("pre")).to_contain_text("not_signed_in")
    page.get_by_label("Token, for trying").fill(school.lecturer.token)
    download.get_by_role("button").click()
    expect(download.locator("pre")).to_contain_text("Student 003")
    expect(download.get_by_role("link", name="Save gradebook.csv")).to_be_visible()

    page.get_by_label("Find a route").fill("compare")
    expect(download).to_be_hidden()
    compare = page.locator("#op-compare")
    compare.locator("summary").click()
    compare.get_by_label("html").fill("true")
    compare.get_by_role("button").click()
    expect(compare.locator("pre")).to_contain_text('"feedback_html": "<p>')
    compare.get_by_role("link", name="Comparison").click()
    expect(page.locator("#type-Comparison")).to_contain_text("decimal_mark", use_inner_text=True)
    page.get_by_label("Find a route").fill("compar")
    audit(page, "reference", "API reference")
