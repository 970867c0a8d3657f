id: bending.pipe-central-load
title: Bending stress in a pipe with a central load
level: 1
minutes: 9
draw:
  D: {range: [60, 220], step: 10, unit: mm}
  d: {range: [0.8 * D, 0.93 * D], step: 2, unit: mm}
  L: {range: [15 * D, 32 * D], step: 0.2, unit: m}
  W: {range: [2, 40], step: 1, unit: kN}
valid: d < D
require: 50 MPa < sigma < 180 MPa
statement: >
  A steel pipe with an outside diameter of {D=} and an inside diameter of {d=} is simply supported over a span of {L=}.
  It carries a downward load of {W=} at midspan. Ignore its own weight.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: L / 2}}
    - size: [90, 90]
      section: {shape: round, diameter: D, bore: d}
steps:
  I:
    say: The neutral axis is a diameter of both circles, so the second moment of the bore is subtracted
    is: pi * (D**4 - d**4) / 64
    unit: mm^4
  R_A: {say: "By symmetry, each support carries half of the load", is: W / 2, unit: kN}
  M_max:
    say: The moment is greatest under the load, where the shear force changes sign
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: [], reactions: names, cut: {at: [L / 2,
         $L/2$]}}
    is: R_A * L / 2
    unit: kN*m
  y_max: {say: The fibres furthest from the neutral axis are on the outer surface, is: D / 2, unit: mm}
  sigma:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. The bending equation gives the stress in those fibres
    from: sigma / y_max = M_max / I
    is: M_max * y_max / I
    unit: MPa
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: L / 2},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: round, diameter: D, bore: d, axes: neutral,
       stress: {is: -sigma * y / y_max, title: "Bending stress\n(tension positive)"}}
ask:
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  M_max: {prompt: the greatest bending moment, marks: 2, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 2, magnitude: true}
slips:
  polar-value:
    instead: {I: 2 * I}
    hint: The factor $\pi/32$ gives the polar second moment, for torsion. Bending needs that about a diameter.
  power-of-difference:
    instead: {I: pi * (D - d)**4 / 64}
    hint: Raise each diameter to the fourth power before subtracting.
  full-diameter:
    instead: {y_max: D}
    hint: The outermost fibre is one radius from the neutral axis, not one diameter.
us_edition:
  replace:
    A steel pipe: A steel pipe ({pipe.name})
  draw:
    pipe: {table: pipes, where: 2 in < pipe.d < 9 in, other: {name: not a stock size}}
    D: {is: pipe.d, unit: in}
    d: {is: pipe.bore, unit: in}
examples:
  - given: {D: 40 mm, d: 20 mm, L: 4 m, W: 80 N}
    expect: {I: 1.1781e5 mm^4, M_max: 0.08 kN*m, sigma: 13.581 MPa}
