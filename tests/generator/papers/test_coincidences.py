"""No mark on a paper can be had by copying a number."""

import pytest

from generator.bank import bundled_bank
from generator.papers import dealer
from generator.papers.coincidences import coincidences, fair_draw
from generator.papers.copies import draw_copies
from generator.papers.picking.fitting import Pick
from generator.setting import Setting
from generator.streams import Stream
from tests.generator.papers.samples import blueprint

BANK = bundled_bank()
BEAM = blueprint("[{marks: 6, id: beams.ss-point-loads}]", 6)


def beam(**values):
    return BANK.get("beams.ss-point-loads").generate(0, values=values)


def first_draw(pick, stream):
    return pick.template.generate(stream.below(2**31), pick.setting)


def copyable(run):
    return sum(bool(coincidences(run.restore(copy)["1"])) for copy in run.copies)


def test_equal_reactions_and_a_lever_arm_of_one_metre_are_coincidences():
    assert ("R_A", "R_B") in coincidences(beam(L="10 m", a1="3 m", a2="6 m", P1="10 kN", P2="20 kN"))
    assert ("M_C", "R_A") in coincidences(beam(L="10 m", a1="1 m", a2="7 m", P1="10 kN", P2="20 kN"))
    assert not coincidences(beam(L="10 m", a1="2 m", a2="7 m", P1="10 kN", P2="23 kN"))


def test_a_paper_passes_over_them_but_a_kept_run_does_not(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(dealer, "fair_draw", first_draw)
        old = draw_copies(BEAM, BANK, 1, sets=20)
    assert copyable(old) > 0 == copyable(draw_copies(BEAM, BANK, 1, sets=20))
    kept = draw_copies(BEAM, BANK, 1, sets=20, wishes=dealer.Wishes(keep=old))
    assert [copy.problems for copy in kept.copies] == [copy.problems for copy in old.copies]


def test_an_equality_by_design_costs_no_second_draw():
    pick = Pick(BANK.get("beams.ss-peaked-load"), Setting())
    firsts = [first_draw(pick, Stream(n)) for n in range(10)]
    assert all(map(coincidences, firsts))
    assert sum(fair_draw(pick, Stream(n)).seed == first.seed for n, first in enumerate(firsts)) > 5


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("name", ["stress.oblique-resultant", "stress.inclined-plane-biaxial"])
def test_these_are_fair_on_screen_too(name, units):
    assert not any(coincidences(BANK.get(name).generate(seed, Setting(units=units))) for seed in range(100))
