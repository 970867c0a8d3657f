import pytest

from courses.bank import library
from generator.bank import Bank
from generator.errors import TemplateError
from tests.api.school import BAR, BAR_TEXT

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


def test_a_search_builds_only_the_templates_on_its_page(school, monkeypatch):
    built, get = set(), Bank.get
    monkeypatch.setattr(Bank, "get", lambda bank, name: built.add(name) or get(bank, name))
    school.site.bank = Bank()
    page = school.lecturer.get("/templates", limit=3, offset=2)
    assert page["total"] == len(school.site.bank.ids())
    assert sorted(built) == [each["id"] for each in page["items"]] == school.site.bank.ids()[2:5]


def test_a_broken_template_is_left_out_of_a_search_and_says_why_when_asked_for(school, tmp_path, caplog):
    (tmp_path / "good.yaml").write_text(BAR_TEXT)
    (tmp_path / "bad.yaml").write_text(BAR_TEXT.replace(BAR, "trial.broken") + "\nlet: {q: nothing}\n")
    school.site.bank = Bank([tmp_path])
    page = school.lecturer.get("/templates", topic="trial")
    assert (page["total"], [each["id"] for each in page["items"]]) == (1, [BAR])
    assert "bad.yaml" in caplog.text
    assert "bad.yaml" in school.lecturer.error("GET", "/templates/trial.broken")["message"]


def test_the_next_takes_the_place_of_a_bundled_template_that_will_not_build(school, monkeypatch):
    (first, broken, third, *rest), get = school.site.bank.ids("columns"), library.Library.get

    def unless_broken(self, name):
        if name == broken:
            raise TemplateError("at fault")
        return get(self, name)

    monkeypatch.setattr(library.Library, "get", unless_broken)
    page = school.lecturer.get("/templates", topic="columns", limit=2)
    assert (page["total"], [each["id"] for each in page["items"]]) == (2 + len(rest), [first, third])
