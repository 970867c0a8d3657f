id: deflection.simple-udl
title: Simply supported beam under a uniform load, by moment-area
level: 1
minutes: 15
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [3, 10], step: 0.5, unit: m}
  w: {range: [5, 40], step: 1, unit: kN/m}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: 5 * w * L**3 * span_over_sag / (384 * E), unit: mm^4, figures: 2}
valid: E > 0 and I > 0
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}. It carries a downward uniform load of {w=},
  which includes its own weight, over the whole span. Take {E=} and {I=}, and use the moment-area method.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {udl: w}
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  R_A: {say: By symmetry each support carries half the load, is: w * L / 2, unit: kN}
  M_max:
    say: The bending moment diagram is a parabola. Its height at midspan is the moment of the forces on the left half
    figure: {beam: {<<: *beam, reactions: names, cut: {at: L / 2}}}
    is: R_A * (L / 2) - w * L**2 / 8
    unit: kN*m
  A_M:
    say: The area of the diagram between A and midspan is two thirds of the rectangle round it
    is: 2 / 3 * (L / 2) * M_max
    unit: kN*m^2
  theta:
    say: >
      The curvature is $M/EI$, and integrating it once and twice gives the two moment-area theorems. By the first
      moment-area theorem, the slope changes between A and midspan by the area over $EI$. The beam is level at midspan,
      so this is the slope at A
    is: A_M / EI
    unit: rad
  x_bar: {say: The centroid of the half parabola is five eighths of its length from A, is: 5 / 8 * (L / 2), unit: m}
  y_max:
    say: >
      By the second theorem, the height of A above the level tangent at midspan is the moment of the area about A,
      over $EI$. That height is the greatest deflection
    from: y_max = A_M * x_bar / EI
    is: theta * x_bar
    unit: mm
solution_figures:
  beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
ask:
  theta: {prompt: the magnitude of the greatest slope, marks: 5, magnitude: true}
  y_max: {prompt: the greatest deflection, marks: 5, positive: down}
slips:
  load-at-midspan:
    instead: {A_M: w * L**3 / 16, x_bar: L / 3}
    hint: >
      A distributed load cannot be replaced by its resultant when finding deflections. Its moment diagram is a
      parabola.
  centroid-from-midspan:
    instead: {x_bar: 3 * L / 16}
    hint: >
      Take the moment of the area about the point whose distance from the tangent you want. Here that is the support.
examples:
  - given: {L: 5 m, w: 12 kN/m, E: 200 GPa, I: 6e7 mm^4}
    expect: {theta: 0.0052083 rad, y_max: 8.138 mm}
