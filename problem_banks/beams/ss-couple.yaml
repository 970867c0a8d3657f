id: beams.ss-couple
title: Simply supported beam with an applied couple
level: 1
minutes: 8
draw:
  L: {range: [4, 10], step: 0.5, unit: m}
  M_0: {range: [10, 90], step: 2, unit: kN*m, signed: true}
  a: {range: [1 m, L - 1 m], step: 0.5, unit: m}
valid: 0 <= a <= L
statement: >
  A light beam AB of span {L=} is simply supported at its ends, on supports that can pull as well as push. Its only
  load is {if M_0 < 0}an anticlockwise{else}a clockwise{end} couple of {abs(M_0)} at C, {a=} from A.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: a}
    loads: {couple: M_0, at: a}
steps:
  R_B:
    say: >
      Take moments about A, with the couple $M_0$ positive clockwise. A couple has the same moment about every point,
      so its position does not enter
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_B * L = M_0
    is: M_0 / L
    unit: kN
  R_A:
    say: A couple has no resultant force, so the reactions are equal and opposite
    from: R_A + R_B = 0
    is: -R_B
    unit: kN
  M_left:
    say: For a section just left of C, the only force to the left is the reaction at A
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a}}}
    is: R_A * a
    unit: kN*m
  M_right:
    say: >
      For a section just right of C, the couple lies to the left as well. {if M_0 < 0}An anticlockwise couple there
      makes the beam hog, so the moment jumps down{else}A clockwise couple there makes the beam sag, so the moment
      jumps up{end}
    is: M_left + M_0
    also: [R_B * (L - a)]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the reaction at A, marks: 1, positive: up}
  R_B: {prompt: the reaction at B, marks: 1, positive: up}
  M_left: {prompt: the bending moment just left of C, marks: 1.5, positive: sagging}
  M_right: {prompt: the bending moment just right of C, marks: 1.5, positive: sagging}
slips:
  couple-times-distance:
    when: a != 1 m
    instead: {R_B: M_0 * a / (L * 1 m)}
    hint: A couple is already a moment. It enters the moment equation as it is, with no lever arm.
  couple-reversed:
    instead: {M_0: -M_0}
    hint: Check the sense of the couple. The two reactions must form a couple that turns the beam the other way.
  jump-reversed:
    instead: {M_right: M_left - M_0}
    hint: >
      From left to right, the moment jumps up at a clockwise couple and down at an anticlockwise one. Check by working
      from B.
examples:
  - given: {L: 6 m, M_0: 24 kN*m, a: 2 m}
    expect: {R_A: -4 kN, R_B: 4 kN, M_left: -8 kN*m, M_right: 16 kN*m}
