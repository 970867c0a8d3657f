"""A figure placed at a step of a solution, and the cut beam that such a step often shows."""

import pytest

from generator.errors import LoadcaseError
from generator.exports import markdown
from generator.gallery import gallery_html, gallery_pdf
from generator.loading import load_template
from generator.setting import Setting
from tests.generator.papers.samples import page_texts

BEAM = """
id: spans.cut
title: Cut beam
level: 1
minutes: 5
draw:
  L: {choose: [6], unit: m}
  P: {choose: [12], unit: kN}
  w: {choose: [9], unit: kN/m}
statement: A span of {L} carries {P} and a load that rises to {w}.
steps:
  R_A:
    say: Take moments about B
    figure:
      caption: Whole body
      beam: &beam
        length: L
        supports: {pin: 0, roller: L}
        points: {A: 0, B: L}
        loads: [{point: P, at: L / 6, angle: 60 deg}, {varying: [0, w]}]
        reactions: names
    is: P * sin(60 deg) * 5 / 6 + w * L / 6
    unit: kN
  V:
    say: Cut the beam
    figure: {beam: {<<: *beam, cut: CUT}}
    is: R_A - P * sin(60 deg) - w * L / 18
    unit: kN
solution_figures: {beam: {<<: *beam, diagrams: shear}, caption: Closing}
ask:
  R_A: {prompt: the reaction at A, positive: up}
  V: {prompt: the shear force, magnitude: true}
"""


def beam(cut="{at: L / 3}", **setting):
    return load_template(BEAM.replace("CUT", cut)).generate(1, Setting(**setting))


def test_steps_point_at_their_figures_and_the_rest_close_the_solution():
    problem = beam()
    assert [step.figure for step in problem.solution] == [None, 0, 1]
    assert problem.closing_drawings == [problem.solution_drawings[2]]


def test_a_step_that_is_left_out_takes_its_figure_with_it():
    problem = beam(parts=("R_A",))
    assert [step.figure for step in problem.solution] == [None, 0]
    assert ["of a cut" in figure.alt for figure in problem.solution_drawings] == [False, False]


@pytest.mark.parametrize(
    "write", [lambda p: gallery_html([p], "everything"), lambda p: markdown.write([[p]]).content.decode()]
)
def test_each_figure_is_written_once_at_its_step(write):
    text = write(beam())
    assert text.count("data:image/svg") == 3
    assert text.index("Take moments") < text.index("data:image/svg") < text.index("Cut the beam")


def test_print_has_the_figure_at_its_step():
    text = " ".join(page_texts(gallery_pdf([beam()], "everything")))
    assert text.index("Take moments") < text.index("Whole body") < text.index("Cut the beam") < text.index("Closing")


def test_a_quiet_step_cannot_have_a_figure():
    with pytest.raises(LoadcaseError, match="quiet step"):
        load_template(BEAM.replace("CUT", "{at: L / 3}").replace("say: Cut the beam", "quiet: true"))


def test_the_left_piece_holds_only_what_is_left_of_the_cut():
    figure = beam().solution_drawings[1]
    assert all(words in figure.alt for words in ("12 kN", "zero to 3 kN/m", "V acts downward", "M anticlockwise"))
    assert "9 kN/m" not in figure.alt and "at B" not in figure.alt
    assert not figure.collisions


def test_the_right_piece_has_the_opposite_senses():
    figure = beam("{at: [L / 3, $u$], keep: right}").solution_drawings[1]
    assert all(words in figure.alt for words in ("to 9 kN/m", "V acts upward", "M clockwise", "N pulls", "at B"))
    assert "12 kN" not in figure.alt


def test_a_cut_at_the_very_end_is_drawn_just_inside():
    figure = beam("{at: 0}").solution_drawings[1]
    assert "support at A" in figure.alt and "12 kN" not in figure.alt


@pytest.mark.parametrize("cut", ["{at: -L}", "{at: 2 * L, keep: right}", "{at: 2 * L}"])
def test_a_cut_off_the_beam_is_refused(cut):
    with pytest.raises(LoadcaseError, match="leaves no piece"):
        _ = beam(cut).solution_drawings
