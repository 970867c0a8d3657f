from courses.core.cache import Cache
from courses.work import rendered


def test_a_problem_is_drawn_once_for_each_state_of_release(school, monkeypatch):
    drawn, content_of = [], rendered.content_of
    monkeypatch.setattr(
        rendered, "content_of", lambda problem, shown: drawn.append(shown.keys) or content_of(problem, shown)
    )
    monkeypatch.setattr(rendered, "_packed", Cache(100_000, len))
    (work,) = school.students[0].start(school.assign("quiz"))
    assert work.view() == work.problem
    assert "keys" in school.lecturer.get(work.path)
    work.submit(sigma="1 MPa")
    again = work.view()
    assert "keys" not in again and again["parts"]["sigma"]["answer"] == "1 MPa"
    assert drawn == [False, True]


def test_the_least_recently_used_make_room():
    recent = Cache(5, len)
    for word in ("ab", "cd", "ab"):
        recent.put(word, word)
    recent.get("ab")
    recent.put("efg", "efg")
    assert [recent.get(word) for word in ("ab", "cd", "efg")] == ["ab", None, "efg"]
