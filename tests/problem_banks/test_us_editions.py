"""The bundled templates that have a US edition."""

import json

import pytest

import loadcase
from generator.bank import Bank, bundled_bank
from generator.check import check_template
from generator.setting import Setting
from tests.problem_banks.editions import without_us_edition
from tests.promises.record import RELEASES, digest, drawn

BANK = bundled_bank()


def has_draws_of_its_own(template):
    return isinstance(edition := template.source.data.get("us_edition"), dict) and edition.keys() & {"draw", "tables"}


@pytest.mark.parametrize("topic", BANK.topics())
@pytest.mark.sweep
def test_an_edition_with_draws_of_its_own_passes_its_check_and_loses_nothing(topic):
    for template in filter(has_draws_of_its_own, BANK.templates(topic)):
        assert check_template(template, 1, "us").faults == [], template.id
        si, us = template.generate(1), template.generate(1, Setting(units="us"))
        assert si.given.keys() <= us.given.keys(), template.id
        assert (list(us.parts), us.max_score) == (list(si.parts), si.max_score), template.id


@pytest.mark.parametrize("release", [RELEASES / "0.1.0", RELEASES / "0.2.0"], ids=lambda folder: folder.name)
def test_a_released_text_keeps_its_numbers_in_both_systems(release, tmp_path, monkeypatch):
    """For the templates that have since gained an edition and nothing else, which the promise tests take as edited."""
    seeds = json.loads((release / "expected.json").read_text(encoding="utf-8"))["seeds"]
    released = {}
    for label, numbers in seeds.items():
        name, text_digest = label.split()
        text = BANK.get(name).text
        if digest(without_us_edition(text)) == text_digest != digest(text):
            (tmp_path / f"{name}.yaml").write_text(without_us_edition(text), encoding="utf-8")
            released[name] = numbers
    assert released
    bank = Bank([tmp_path])
    monkeypatch.setattr(
        loadcase, "generate", lambda name, seed, units: bank.get(name).generate(seed, Setting(units=units))
    )
    assert {name: drawn(name) for name in released} == released
