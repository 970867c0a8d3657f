import json

import jsonschema_rs
import pytest

from generator.bank import BUNDLED, Bank, template_files
from generator.templates.source import Source
from generator.templates.subtopics import subtopic_of
from loadcase.cli import main
from tests.generator.templates.writing import BAR, PICTURED


def validator(kind, capsys):
    assert main(["schema", kind]) == 0
    return jsonschema_rs.validator_for(json.loads(capsys.readouterr().out))


def test_a_new_template_passes_its_check_and_overwrites_nothing(tmp_path, capsys):
    bank = str(tmp_path / "bank")
    assert main(["new", "axial.mine", "--bank", bank]) == 0
    assert main(["new", "columns.mine", "--from", "columns.euler-load", "--bank", bank]) == 0
    assert main(["check", bank, "--seeds", "2"]) == 0
    assert subtopic_of(Bank([bank]).get("columns.mine").source).id == "euler-buckling"
    assert [main(["new", name, "--bank", bank]) for name in ("axial.mine", "../Mine")] == [2, 2]
    assert "already has" in capsys.readouterr().err


@pytest.mark.parametrize("kind", ["template", "blueprint"])
def test_the_schema_accepts_every_bundled_file(kind, capsys):
    schema = validator(kind, capsys)
    files = template_files(BUNDLED) if kind == "template" else (BUNDLED / "blueprints").glob("*.yaml")
    faults = {
        file.name: error.message[:200] for file in files for error in schema.iter_errors(Source.from_path(file).data)
    }
    assert faults == {}


def test_the_schemas_mark_mistakes(capsys):
    schema = validator("template", capsys)
    assert schema.is_valid(Source(PICTURED).data)
    for old, new in (
        ("step:", "stepp:"),
        ("magnitude: true", "positive: sideways"),
        ("labels", "lables"),
        ("ask:", "asks:"),
    ):
        assert not schema.is_valid(Source(PICTURED.replace(old, new)).data), new
    assert not schema.is_valid(Source(BAR + "kind: concept").data)
    assignment = validator("assignment", capsys)
    homework = {"title": "Week 1", "kind": "homework", "problems": [{"template": "axial.uniform-rod"}]}
    assert assignment.is_valid(homework)
    assert not assignment.is_valid(homework | {"kind": "holiday"})
