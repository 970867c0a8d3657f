import pytest

from generator.templates.bank import Bank
from tests.generator.publish.samples import write_bank


@pytest.fixture(scope="package")
def bank(tmp_path_factory):
    return Bank([write_bank(tmp_path_factory.mktemp("bank"))])
