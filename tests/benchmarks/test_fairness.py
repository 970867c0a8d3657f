from benchmarks import fairness
from generator.bank import bundled_bank


def test_simulated_students_give_every_measure(monkeypatch):
    few = [bundled_bank().get(name) for name in ("axial.uniform-rod", "bending.rect-udl", "axial.hookes-law-concept")]
    monkeypatch.setattr(bundled_bank(), "templates", lambda: few)
    *shares, cost = fairness.run(1)
    assert [share.measure for share in shares] == [measure for measure, _ in fairness.MEASURES.values()]
    assert shares[0].found == 0 and all(0 < share.found < 1 for share in shares[1:3])
    assert cost.ratio > 0
