import pytest

from generator.bank import BUNDLED, Bank
from generator.errors import TemplateError, UnknownTemplateError
from generator.templates.source import Source

ROD = (BUNDLED / "axial" / "uniform-rod.yaml").read_text(encoding="utf-8")
LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(18))


def test_only_plain_numbers_and_truth_values_are_special():
    data = Source("a: [no, y, 007, 1e3, 12, '12', true, 1:30, 2026-01-01]").data
    assert data == {"a": ["no", "y", "007", 1000.0, 12, "12", True, "1:30", "2026-01-01"]}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\na: 2", "f:2: the key a appears twice"),
        ("a:\n\tb: 1", "f:2: .*not tabs"),
        ("a: !!python/object/apply:os.getcwd []", "f:1: YAML tags"),
        ("a: &a [*a]", "refers to nothing"),
        ("a: 1\n---\nb: 2", "f:3: a file holds one document"),
        ("a: 1\nb:\u00a02", "f:2: a no-break space"),
        ("- 1", "key: value"),
        ("a: " + "[" * 30 + "]" * 30, "24 levels"),
        ("a: " + "[" * 50_000, "nest"),
        (LAUGHS, "30,000 values"),
        ("a: " + "x" * 200_000, "200,000 bytes"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml_is_refused_with_its_place(text, message):
    with pytest.raises(TemplateError, match=message):
        Source(text, "f")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_template_saved_on_windows_takes_the_place_of_the_bundled_one(tmp_path, encoding):
    text = ROD.replace("Round rod", "Rod, Ø given,").replace("\n", "\r\n")
    (tmp_path / "mine.yml").write_bytes(text.encode(encoding))
    assert Bank([tmp_path]).get("axial.uniform-rod").title.startswith("Rod, Ø given")


def test_a_legacy_code_page_is_named_not_guessed(tmp_path):
    (tmp_path / "mine.yaml").write_bytes(ROD.replace("Round", "Ø").encode("cp1252"))
    with pytest.raises(TemplateError, match=r"mine.yaml:2: .*UTF-8"):
        Bank([tmp_path])


def test_two_files_with_one_id_are_refused(tmp_path):
    for name in ("a.yaml", "b.yaml"):
        (tmp_path / name).write_text(ROD, encoding="utf-8")
    with pytest.raises(TemplateError, match=r"a\.yaml has the same id"):
        Bank([tmp_path])


@pytest.mark.parametrize("typed", ["axial.unifrom-rod", "uniform-rod"])
def test_an_unknown_id_suggests_the_nearest(typed):
    with pytest.raises(UnknownTemplateError, match=r"did you mean axial\.uniform-rod"):
        Bank().get(typed)
