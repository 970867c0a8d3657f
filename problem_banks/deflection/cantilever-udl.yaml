id: deflection.cantilever-udl
title: Cantilever under a uniform load
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [1.5, 4.5], step: 0.25, unit: m}
  w: {range: [4, 36], step: 1, unit: kN/m}
  length_over_sag: {range: [200, 600], step: 20, hidden: true}
  I: {is: w * L**3 * length_over_sag / (8 * E), unit: mm^4, figures: 2}
valid: E > 0 and I > 0
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: w * L**2 / 2 * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform cantilever AB, {L=} long, is built in at A. It carries a downward uniform load of {w=}, which includes its
  own weight, over its whole length. Take {E=} and {I=}.
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: {A: 0, B: L}
    loads: {udl: w}
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  integration:
    say: >
      The curvature of a beam is $M/EI$, and for small slopes it is the second derivative of the displacement. Measure
      $x$ from the free end B and the displacement $v$ upward, so that $EI\,v'' = M$. The moment is hogging,
      $M = -wx^2/2$. Integrate twice
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.4 * L, $x$], keep: right}}}
    show:
      - EI\,v'' = -\frac{w x^2}{2}
      - EI\,v' = -\frac{w x^3}{6} + C_1
      - EI\,v = -\frac{w x^4}{24} + C_1 x + C_2
  C_1:
    say: The wall holds the beam level at $x = L$
    from: C_1 - w * L**3 / 6 = 0
    is: w * L**3 / 6
    unit: kN*m^2
  theta_B:
    say: At the free end $x = 0$ and the slope is $C_1/EI$. Its size is the standard result $wL^3/(6EI)$
    is: C_1 / EI
    unit: rad
  y_B:
    say: >
      At the free end the downward deflection is $y_B = -C_2/EI$. Find it from $v = 0$ at the wall, with
      $C_1/EI = \theta_B$. It comes to the standard result $wL^4/(8EI)$
    from: -w * L**4 / (24 * EI) + theta_B * L - y_B = 0
    is: theta_B * L - w * L**4 / (24 * EI)
    also: [3 * theta_B * L / 4]
    unit: mm
solution_figures:
  beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
ask:
  theta_B: {prompt: the magnitude of the slope at the free end, marks: 2, magnitude: true}
  y_B: {prompt: the deflection of the free end, marks: 3, positive: down}
slips:
  load-at-tip:
    instead: {theta_B: w * L**3 / (2 * EI), y_B: w * L**4 / (3 * EI)}
    hint: Those are the results for the whole load placed at the tip. Spread along the beam, it bends the beam less.
  triangular-moment-diagram:
    instead: {theta_B: w * L**3 / (4 * EI), y_B: w * L**4 / (6 * EI)}
    hint: >
      Under a uniform load the moment grows as the square of the distance from the tip. Its diagram is not a triangle.
examples:
  - given: {L: 2.5 m, w: 16 kN/m, E: 200 GPa, I: 6e7 mm^4}
    expect: {theta_B: 0.0034722 rad, y_B: 6.5104 mm}
