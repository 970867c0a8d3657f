import pytest

from generator.gallery import gallery_html, gallery_pdf, gallery_pngs
from tests.generator.papers.samples import page_texts


@pytest.fixture
def problems(bank):
    return [bank.get(name).generate(1) for name in ("rods.hanger", "rods.stress", "spans.beam")]


@pytest.mark.parametrize(
    "write", [gallery_html, lambda *given: " ".join(page_texts(gallery_pdf(*given)))], ids=["html", "pdf"]
)
def test_questions_only_holds_no_key(problems, write):
    whole, blind = write(problems, "everything"), write(problems, "questions")
    assert "Find the strain." in blind
    for secret in (problems[0].answers["sigma"].shown, "Take moments about A", "round-bar", "Its unit is the pascal"):
        assert secret in whole
        assert secret not in blind


def test_solution_figures_are_shown_only_with_the_key(problems):
    assert [gallery_html(problems, showing).count("<img") for showing in ("everything", "questions", "figures")] == [
        2,
        1,
        2,
    ]


def test_many_figures_share_a_page(bank):
    assert len(gallery_pngs([bank.get("spans.beam").generate(seed) for seed in range(6)], "figures")) == 1
