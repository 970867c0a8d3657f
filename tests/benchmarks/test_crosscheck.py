import pytest


@pytest.mark.parametrize("index", range(24))
def test_composed_keys_agree_with_pynite(index):
    pytest.importorskip("Pynite")
    from benchmarks.crosscheck import AGREEMENT, errors

    found = dict(errors(index))
    assert found and max(found.values()) < AGREEMENT, found
