"""The files are read back by the rules that Moodle's and Canvas's importers follow, and then answered."""

import base64
import html
import io
import json
import re
import zipfile
from xml.etree.ElementTree import fromstring

import pytest

from generator.bank import bundled_bank
from generator.errors import LoadcaseError
from generator.exports import FORMATS, export
from generator.exports.variants import draw_variants
from generator.loading import load_template
from generator.setting import Setting
from tests.generator.papers.samples import SAMPLES

BOX = re.compile(r"\{(\d*):(NUMERICAL|MULTICHOICE_V|MULTIRESPONSE):(.*?)(?<!\\)\}", re.DOTALL)
NUMBER = re.compile(r"(=|%0%)(-?\d+\.?\d*):(\d+\.?\d*)(?:#(.*))?")
MOODLE_FRACTIONS = {0, 100, 50, 33.33333, 25, 20}
HANGER = (SAMPLES / "hanger.yaml").read_text(encoding="utf-8")


def moodle(template, variants=1, setting=None):
    category, *questions = fromstring(export("moodle", [template], variants, 1, setting).content)
    assert category.findtext("category/text") == f"top/Loadcase/{template.id.replace('.', '/')}"
    assert {question.findtext("penalty") for question in questions} == {"0"}
    return list(zip(draw_variants(template, variants, 1, setting), questions, strict=True))


def boxes(question):
    return BOX.findall(question.findtext("questiontext/text"))


def moodle_marks(box, response):
    """Whether it is right, and the feedback. The first alternative that matches wins."""
    for alternative in box[2].split("~"):
        credit, centre, leeway, feedback = NUMBER.fullmatch(alternative).groups("")
        if abs(response - float(centre)) <= float(leeway):
            return credit == "=", html.unescape(feedback)
    return False, ""


def canvas(templates, variants=1):
    package = zipfile.ZipFile(io.BytesIO(export("qti", templates, variants, 1).content))
    manifest = fromstring(package.read("imsmanifest.xml"))
    assert {file.get("href") for file in manifest.iterfind(".//{*}file")} | {"imsmanifest.xml"} == set(
        package.namelist()
    )
    path = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
    return package, fromstring(package.read(path))


def canvas_accepts(item, response):
    rules = [rule for rule in item.iterfind(".//{*}respcondition") if rule.findtext("{*}setvar") == "100"]
    return any(float(r.findtext(".//{*}vargte")) <= response <= float(r.findtext(".//{*}varlte")) for r in rules)


def test_moodle_takes_what_the_grader_takes(bank):
    for problem, question in moodle(bank.get("rods.hanger"), 5):
        given = {name: value.si for name, value in problem.given.items()}
        stress = given["P"] / given["a"] ** 2
        sigma, _, delta = boxes(question)
        assert (question.get("type"), sigma[0], delta[0]) == ("cloze", "2", "2")
        tried = [1.009, 0.991, 1.011, -1]
        assert [moodle_marks(sigma, stress / 1e6 * x)[0] for x in tried] == [True, True, False, False]
        extension = stress / given["E"] * given["L"] * 1e3
        assert [moodle_marks(delta, extension * x)[0] for x in tried] == [True, True, False, True]


def test_a_slip_gets_its_hint_whole_and_no_marks(bank):
    ((problem, question),) = moodle(bank.get("rods.hanger"))
    right, feedback = moodle_marks(boxes(question)[0], problem.usual_slips[0].answers["sigma"].value)
    assert not right
    assert html.unescape(feedback) == "The section is square: not A = πa²/4 ~ see note #2 & check."


def test_a_small_key_is_asked_for_in_a_multiple_of_its_unit(bank):
    ((problem, question),) = moodle(bank.get("rods.hanger"))
    strain = problem.answers["epsilon"].value
    assert strain < 1e-3
    assert "in units of 10⁻⁶" in question.findtext("questiontext/text")
    assert moodle_marks(boxes(question)[1], strain * 1e6)[0]


@pytest.mark.parametrize("length", [0.0042535, 0.00125, 0.031234, 24.87123])
def test_a_key_can_be_typed_into_canvas_and_is_shown_briefly_by_moodle(length):
    text = "id: t.key\ntitle: Key\ndraw: {a: {choose: [1], unit: mm}}\nstatement: 'Scale {a}.'\n"
    template = load_template(
        f"{text}steps: {{b: {{say: Scale, is: {length} * a, unit: mm}}}}\nask: {{b: {{prompt: it}}}}"
    )
    item = canvas([template])[1].find(".//{*}item")
    key = length * (1000 if "units of 10⁻³" in item.findtext(".//{*}mattext") else 1)
    typed = [round(key * x, 4) for x in (0.992, 1, 1.008, 1.012)]
    assert [canvas_accepts(item, each) for each in typed] == [True, True, True, False]
    assert boxes(moodle(template)[0][1])[0][2].startswith(f"={length:.4g}:0~")


def test_an_angle_is_right_a_period_away():
    text = "id: t.angle\ntitle: Angle\ndraw: {a: {range: [10, 40], step: 1, unit: deg}}\nstatement: 'Double {a}.'\n"
    text += (
        "steps: {b: {say: Double, is: 2 * a, unit: deg}}\nask: {b: {prompt: it, positive: clockwise, modulo: 180 deg}}"
    )
    ((problem, question),) = moodle(load_template(text))
    angle = problem.answers["b"].value
    assert [moodle_marks(boxes(question)[0], x)[0] for x in (angle, angle - 180, angle + 90)] == [True, True, False]


def test_an_authors_words_cannot_open_a_box_or_a_tag():
    words = r"<b>See</b> $x_{1:SA:=a} \text{<i>}$ \(x\) A bar,"
    ((_, question),) = moodle(load_template(HANGER.replace("A bar,", words)))
    text = question.findtext("questiontext/text")
    assert len(re.findall(r"\{\d*:[A-Z]", text)) == 3
    assert not re.search(r"<[bi]>|\\\(x\\\)", text)


def test_half_marks_become_whole_weights_and_the_note_says_so(bank):
    template, setting = bank.get("rods.hanger"), Setting(total=2.5)
    assert [box[0] for box in boxes(moodle(template, 1, setting)[0][1])] == ["2", "1", "2"]
    assert any("whole marks" in note for note in export("moodle", [template], 1, 1, setting).notes)


def test_a_number_set_as_a_choice(bank):
    ((problem, question),) = moodle(bank.get("rods.hanger"), 1, Setting(multiple_choice=("sigma",)))
    options = boxes(question)[0][2].split("~")
    assert [chr(65 + i) for i, option in enumerate(options) if option[0] == "="] == [problem.answers["sigma"].text]


def test_moodle_concepts(bank):
    for problem, question in moodle(bank.get("rods.stress"), 12):
        fractions = [float(answer.get("fraction")) for answer in question.iterfind("answer")]
        assert {abs(fraction) for fraction in fractions} <= MOODLE_FRACTIONS
        assert sum(fraction for fraction in fractions if fraction > 0) == pytest.approx(100)
        assert question.findtext("single") == str(not problem.parts["choice"].multiple).lower()
        ticked = ", ".join(chr(65 + index) for index, fraction in enumerate(fractions) if fraction > 0)
        assert problem.grade({"choice": ticked}).score == problem.max_score


def test_each_moodle_picture_is_beside_the_text_that_shows_it(bank):
    ((_, question),) = moodle(bank.get("spans.beam"))
    for field in map(question.find, ("questiontext", "generalfeedback")):
        (file,) = field.findall("file")
        assert f"@@PLUGINFILE@@/{file.get('name')}" in field.findtext("text")
        assert base64.b64decode(file.text).startswith(b"\x89PNG")


def test_canvas_has_a_group_for_each_part_and_takes_what_the_grader_takes(bank):
    template = bank.get("spans.beam")
    package, quiz = canvas([template], 3)
    groups = quiz.findall(".//{*}section/{*}section")
    assert [group.findtext(".//{*}points_per_item") for group in groups] == ["2", "3"]
    for problem, item in zip(draw_variants(template, 3, 1, None), groups[0].findall("{*}item"), strict=True):
        reaction = problem.given["P"].value * problem.given["a"].value / problem.given["L"].value
        assert [canvas_accepts(item, reaction * x) for x in (0.991, 1.009, 1.011, -1, 0)] == [True, True] + [False] * 3
        wording = item.findtext("{*}presentation/{*}material/{*}mattext")
        assert "in kN." in wording
        assert re.search(r'%24IMS-CC-FILEBASE%24/([^"]+)"', wording)[1] in package.namelist()
    idents = [item.get("ident") for item in quiz.iterfind(".//{*}item")]
    assert len(set(idents)) == len(idents) == 6


def test_canvas_is_never_given_a_slip_as_an_answer(bank):
    template = bank.get("rods.hanger")
    slip = draw_variants(template, 1, 1, None)[0].usual_slips[0]
    assert not canvas_accepts(canvas([template])[1].find(".//{*}item"), slip.answers["sigma"].value)


def test_canvas_concepts(bank):
    template = bank.get("rods.stress")
    items = canvas([template], 12)[1].findall(".//{*}item")
    for problem, item in zip(draw_variants(template, 12, 1, None), items, strict=True):
        options = [label.get("ident") for label in item.iterfind(".//{*}response_label")]
        right = item.findall(".//{*}conditionvar/{*}varequal") + item.findall(".//{*}and/{*}varequal")
        assert problem.grade({"choice": ", ".join(chr(65 + options.index(node.text)) for node in right)}).score == 2


def test_a_formula_becomes_an_essay_and_the_note_says_so():
    bank = bundled_bank()
    template = next(template for name in bank.ids() if (template := bank.get(name)).kind == "formula")
    ((_, question),) = moodle(template)
    assert question.get("type") == "essay"
    assert r"\(" in question.findtext("graderinfo/text")
    assert canvas([template])[1].findtext(".//{*}fieldentry") == "essay_question"
    assert any("essay" in note for note in export("qti", [template], 1, 1).notes)


def test_json_holds_enough_to_mark_by(bank):
    first, second = json.loads(export("json", [bank.get("spans.beam")], 2, 1).content)["problems"]
    low, high = first["accepted"]["M"]
    assert low < first["answers"]["M"]["value"] < high
    assert first["statement"] != second["statement"]
    assert first["solution_figures"][0]["svg"].startswith("<svg")


def test_markdown_keeps_the_answers_after_the_questions_and_words_as_words():
    template = load_template(HANGER.replace("A bar,", "<b>A</b> *bar*,"))
    questions, solutions = export("markdown", [template], 1, 1).content.decode().split("# Solutions")
    key = draw_variants(template, 1, 1, None)[0].answers["sigma"].shown
    assert (key in questions, key in solutions) == (False, True)
    assert r"\<b\>A\</b\> \*bar\*" in questions


@pytest.mark.parametrize("kind", FORMATS)
def test_the_seed_fixes_the_file(bank, kind):
    first, again, other = (export(kind, [bank.get("rods.hanger")], 2, seed).content for seed in (1, 1, 2))
    assert first == again != other


def test_a_template_with_too_few_variants_is_not_repeated():
    text = "id: t.few\ntitle: Few\ndraw: {a: {choose: [1, 2], unit: m}}\nstatement: 'Double {a}.'\n"
    working = "steps: {b: {say: Double, is: 2 * a, unit: m}}\nask: {b: {prompt: it}}"
    result = export("json", [load_template(text + working)], 5, 1)
    assert result.notes == ("t.few gave only 2 different variants.",)
    once = export("json", [load_template(text.replace("[1, 2]", "[1]") + working)], 5, 1)
    assert once.notes == ("These are the same for every student, so each is given once: t.few.",)


@pytest.mark.parametrize("variants", [0, -1, 5001])
def test_limits(bank, variants):
    with pytest.raises(LoadcaseError, match="from 1 to 5,000"):
        export("json", [bank.get("rods.hanger")], variants, 1)
