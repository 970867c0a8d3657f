import pytest

from tests.lti.campus import Campus, prepare


@pytest.fixture
def family():
    return "moodle"


@pytest.fixture
def strangers(school, family):
    """A site and a platform that do not know each other yet."""
    prepare(school)
    with Campus.beside(school, family) as campus:
        yield campus


@pytest.fixture
def campus(strangers):
    """The platform's course is connected to the school's, and has a link to its homework."""
    assert "Loadcase is registered" in strangers.register().text
    strangers.connect()
    strangers.homework = strangers.school.assign()
    strangers.work_link = strangers.link(strangers.homework)
    return strangers
