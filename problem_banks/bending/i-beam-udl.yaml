id: bending.i-beam-udl
title: Bending stress in a symmetrical I-beam
level: 2
minutes: 12
draw:
  D: {range: [240, 500], step: 20, unit: mm}
  B: {range: [0.4 * D, 0.65 * D], step: 10, unit: mm}
  t_f: {choose: [12, 15, 16, 20, 25], unit: mm}
  t_w: {choose: [8, 10, 12], unit: mm}
  L: {range: [12 * D, 22 * D], step: 0.5, unit: m}
  w: {range: [10, 60], step: 2, unit: kN/m}
valid: [2 * t_f < D, t_w <= B]
require: [70 MPa < sigma < 190 MPa, B <= 18 * t_f]
statement: >
  A steel beam has a symmetrical I-section, {D=} deep overall, with flanges {B=} wide and {t_f=} thick and an upright
  web {t_w=} thick. It is simply supported over a span of {L=} and carries a uniform load of {w=}, which includes its
  own weight, over the whole span.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w}}
    - size: [110, 130]
      section: {shape: i, width: B, depth: D, flange: t_f, web: t_w}
steps:
  h: {say: The web fills the depth between the two flanges, is: D - 2 * t_f, unit: mm}
  I:
    say: The enclosing rectangle and the voids beside the web are all centred on the neutral axis, so subtract the voids
    is: (B * D**3 - (B - t_w) * h**3) / 12
    unit: mm^4
  R_A: {say: "By symmetry, each support carries half of the load", is: w * L / 2, unit: kN}
  M_max:
    say: The moment is greatest at midspan, where the shear force is zero, so take moments of the left half about it
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}, reactions: names,
         cut: {at: [L / 2, $L/2$]}}
    from: M_max = R_A * (L / 2) - w * (L / 2) * (L / 4)
    is: w * L**2 / 8
    unit: kN*m
  y_max:
    say: The section is symmetrical, so its outermost fibres are half the depth from the neutral axis
    is: D / 2
    unit: mm
  sigma:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. The bending equation gives the stress in those fibres
    from: sigma / y_max = M_max / I
    is: M_max * y_max / I
    unit: MPa
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {udl: w},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: i, width: B, depth: D, flange: t_f, web: t_w, axes: neutral,
       stress: {is: sigma * (1 - 2 * y / D), title: "Bending stress\n(tension positive)"}}
ask:
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  M_max: {prompt: the greatest bending moment, marks: 2, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 2, magnitude: true}
slips:
  one-flange:
    instead: {h: D - t_f}
    hint: The web stops at both flanges, so take two flange thicknesses from the overall depth.
  full-rectangle:
    instead: {I: B * D**3 / 12}
    hint: $BD^3/12$ is for the solid rectangle. Take away the voids beside the web.
  no-transfer:
    instead: {I: (2 * B * t_f**3 + t_w * h**3) / 12}
    hint: The flanges lie far from the neutral axis, so each adds its area times its offset squared.
examples:
  - given: {B: 200 mm, D: 400 mm, t_f: 20 mm, t_w: 10 mm, L: 10 m, w: 40 kN/m}
    expect: {I: 3.2795e8 mm^4, M_max: 500 kN*m, sigma: 304.93 MPa}
