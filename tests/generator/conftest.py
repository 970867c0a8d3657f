import pytest

from generator.bank import Bank
from tests.generator.papers.samples import write_bank


@pytest.fixture(scope="session")
def bank(tmp_path_factory):
    return Bank([write_bank(tmp_path_factory.mktemp("bank"))])
