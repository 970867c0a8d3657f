id: deflection.simple-central-load
title: Simply supported beam with a central point load
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [3, 10], step: 0.5, unit: m}
  W: {range: [15, 120], step: 5, unit: kN}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: W * L**2 * span_over_sag / (48 * E), unit: mm^4, figures: 2}
valid: E > 0 and I > 0
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: W * L / 4 * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}, and carries a downward load of {W=} at
  midspan, C. Take {E=} and {I=}, and ignore the weight of the beam.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: L / 2}
    loads: {point: W, at: L / 2}
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  R_A: {say: By symmetry each support carries half the load, is: W / 2, unit: kN}
  integration:
    say: >
      The curvature of a beam is $M/EI$, and for small slopes it is the second derivative of the displacement. Measure
      $x$ from A and the displacement $v$ upward, so that $EI\,v'' = M$. Write the moment between A and C, and
      integrate twice
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.35 * L, $x$]}}}
    show:
      - EI\,v'' = R_A x
      - EI\,v' = \frac{R_A x^2}{2} + C_1
      - EI\,v = \frac{R_A x^3}{6} + C_1 x + C_2
  C_1:
    say: The beam cannot move at A, so $C_2 = 0$. By symmetry it is level at C, where $x = L/2$, and this fixes $C_1$
    from: R_A / 2 * (L / 2)**2 + C_1 = 0
    is: -R_A * L**2 / 8
    unit: kN*m^2
  theta:
    say: At A the slope is $C_1/EI$, which is downhill. Its size is the standard result $WL^2/(16EI)$
    is: -C_1 / EI
    unit: rad
  y_max:
    say: >
      The downward deflection at midspan is $-v$ at $x = L/2$, with $C_1/EI = -\theta$. It comes to the standard
      result $WL^3/(48EI)$
    is: theta * (L / 2) - R_A * L**3 / (48 * EI)
    also: [theta * L / 3]
    unit: mm
solution_figures:
  beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
ask:
  theta: {prompt: the magnitude of the slope at either support, marks: 2, magnitude: true}
  y_max: {prompt: the deflection at midspan, marks: 3, positive: down}
slips:
  cantilever-results:
    instead: {theta: W * L**2 / (2 * EI), y_max: W * L**3 / (3 * EI)}
    hint: Those are the results for a cantilever with a load at its tip. A beam supported at both ends is much stiffer.
  load-spread-out:
    instead: {theta: W * L**2 / (24 * EI), y_max: 5 * W * L**3 / (384 * EI)}
    hint: Those are the results for a load spread evenly over the span. This load is concentrated at midspan.
  half-span:
    instead: {L: L / 2}
    hint: In the standard results for a simply supported beam, $L$ is the whole span, not the distance to the load.
examples:
  - given: {L: 6 m, W: 50 kN, E: 2.1e5 N/mm^2, I: 78e6 mm^4}
    expect: {y_max: 13.736 mm, theta: 0.0068681 rad}
