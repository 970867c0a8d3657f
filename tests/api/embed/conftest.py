import pytest

from api.embed.origins import Embedding


@pytest.fixture
def allow(school):
    """Turns embedding on for these origins, as the flags of `serve` do."""

    def turn_on(*origins, open_practice=False):
        school.client.app.state.embedding = Embedding(origins, open_practice)

    yield turn_on
    turn_on()
