id: bending.i-beam-udl
title: Bending stress in a symmetrical I-beam
level: 2
minutes: 12
draw:
  B: {range: [120, 200], step: 10, unit: mm}
  D: {range: [240, 400], step: 20, unit: mm}
  t_f: {choose: [12, 15, 20], unit: mm}
  t_w: {choose: [8, 10, 12], unit: mm}
  L: {range: [4, 9], step: 0.5, unit: m}
  w: {range: [8, 40], step: 2, unit: kN/m}
valid: [2 * t_f < D, t_w <= B]
require: 50 MPa < sigma < 230 MPa
statement: >
  A steel I-beam is {D} deep overall, with flanges {B} wide and {t_f} thick and an upright web {t_w} thick. It is
  simply supported over {L} and carries {w}, including its own weight, on the whole span.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w}}
    - {section: {shape: i, width: B, depth: D, flange: t_f, web: t_w}, size: [110, 130]}
steps:
  h: {say: "The clear height of the web", is: "D - 2 * t_f", unit: mm}
  I: {say: "Take the two voids from the enclosing rectangle", is: "(B * D**3 - (B - t_w) * h**3) / 12", unit: mm^4}
  M_max: {say: "The bending moment is greatest at midspan", is: "w * L**2 / 8", unit: kN*m}
  sigma: {say: "The stress is greatest at the outer faces", is: "M_max * (D / 2) / I", unit: MPa}
solution_figures:
  section:
    {shape: i, width: B, depth: D, flange: t_f, web: t_w, axes: neutral,
     stress: {is: "sigma * (1 - 2 * y / D)", title: Bending stress}}
ask:
  I: {prompt: "the second moment of area about the neutral axis", marks: 3}
  M_max: {prompt: "the greatest bending moment", marks: 2, magnitude: true}
  sigma: {prompt: "the greatest bending stress", marks: 2, magnitude: true}
slips:
  one-flange:
    instead: {h: D - t_f}
    hint: There are two flanges.
  full-rectangle:
    instead: {I: B * D**3 / 12}
    hint: Take away the voids beside the web.
  no-transfer:
    instead: {I: (2 * B * t_f**3 + t_w * h**3) / 12}
    hint: The flanges lie far from the neutral axis. Use the parallel-axis theorem.
examples:
  - given: {B: 200 mm, D: 400 mm, t_f: 20 mm, t_w: 10 mm, L: 10 m, w: 40 kN/m}
    expect: {I: 3.2795e8 mm^4, M_max: 500 kN*m, sigma: 304.93 MPa}
