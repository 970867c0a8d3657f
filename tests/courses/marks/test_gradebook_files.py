"""Each platform's layout, against what its importer is known to drop or misread."""

from tests.api.school import BAR, User


def lines(school, layout, **more):
    data = school.lecturer.get(f"{school.course}/gradebook.csv", layout=layout, **more)
    return data.decode("utf-8-sig").splitlines()


def enrol(school, roster):
    report = school.lecturer.post(f"{school.course}/roster", roster.encode(), params={"withdraw_absent": True})
    return [User(school.client, each["token"]) for each in report["students"]]


def full_marks(student, assignment):
    (work,) = student.start(assignment)
    work.submit(**work.right())


def test_canvas(school):
    enrol(school, "name,email\nSame Name,a@example.edu\nSame Name,b@example.edu\n")
    first = school.assign(title="Final score (2)")
    for title in ("Current  Points", "Finals", "Final-score [2]"):
        school.assign(title=title)
    school.lecturer.ok("PUT", f"{first}/excusals/b@example.edu", {"reason": "Ill"})
    heading, _, *rows = lines(school, "canvas")
    assert heading.split(",")[5:] == ["Final-score [2] #2", "Current-Points", "Finals", "Final-score [2] #5"]
    assert rows == ["Same Name,,,a@example.edu,,,,,", "Same Name,,,b@example.edu,,EX,,,"]


def test_moodle_is_in_per_cent_and_one_assignments_file_erases_nothing(school):
    large, other = (
        school.assign(problems=[{"template": BAR, "marks": {"sigma": 60, "delta": 60}}], title="A"),
        school.assign(title="B"),
    )
    full_marks(school.students[0], large)
    school.students[1].start(other)
    assert lines(school, "moodle-percent") == [
        "ID number,Email address,Full name,A (%),B (%)",
        "001,,Student 001,100,",
        "002,,Student 002,,0",
    ]
    assert lines(school, "moodle-percent", assignment=large.rpartition("/")[2])[1:] == ["001,,Student 001,100"]
    assert school.lecturer.error("GET", f"{school.course}/gradebook.csv", params={"assignment": 99})["status"] == 404


def test_brightspace_gets_its_ids_back_as_they_came(school):
    roster = "OrgDefinedId,Username,Last Name,First Name\n#00246,#s246,246,Student\n#,#s247,247,Student\n"
    full_marks(enrol(school, roster)[0], school.assign(title="Bars <1>"))
    assert lines(school, "brightspace") == [
        "OrgDefinedId,Username,Bars (1) Points Grade,End-of-Line Indicator",
        "#00246,#s246,5,#",
        ",#s247,,#",
    ]


def test_blackboard_is_quoted_and_names_none_of_its_columns_by_mistake(school):
    (student,) = enrol(school, "Last Name,First Name,Username,Student ID\n246,Student,S246,00246\n")
    full_marks(student, school.assign(title="Bars |12"))
    assert lines(school, "blackboard") == ['"Username","Student ID","Bars /12"', '"S246","00246","5"']
