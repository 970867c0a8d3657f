import pytest


@pytest.mark.parametrize("index", range(15))
@pytest.mark.parametrize("family", ["axial.assembly", "torsion.shaft"])
def test_composed_keys_agree_with_pynite(family, index):
    pytest.importorskip("Pynite")
    from benchmarks.crosscheck_members import AGREEMENT, errors

    found = dict(errors(family, index))
    assert len(found) == 3 and max(found.values()) < AGREEMENT, found
