id: deflection.cantilever-point-load
title: Cantilever with one point load
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [1.5, 4.5], step: 0.25, unit: m}
  overhang: {range: [0.15 * L, 0.6 * L], step: 0.25, unit: m, absent: 0.25, hidden: true}
  a: L - overhang
  W: {range: [6, 50], step: 2, unit: kN}
  length_over_sag: {range: [200, 600], step: 20, hidden: true}
  I: {is: W * a**2 * length_over_sag / (3 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= a <= L]
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: W * a * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform cantilever AB, {L=} long, is built in at A. It carries a downward load of {W=} at {if a == L}its free end
  B{else}C, {a=} from A{end}. Take {E=} and {I=}, and ignore the weight of the beam.
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: [{name: A, at: 0}, {name: B, at: L}, {name: C, at: a, when: a < L}]
    loads: {point: W, at: a}
    dimensions: left
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  integration:
    say: >
      The curvature of a beam is $M/EI$, and for small slopes it is the second derivative of the displacement. Measure
      $x$ from A and the displacement $v$ upward, so that $EI\,v'' = M$. Up to the load the moment is hogging,
      $M = -W(a - x)$. Integrate twice. Both constants are zero, since the wall allows neither slope nor deflection
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.4 * a, $L - x$], keep: right}}}
    show:
      - EI\,v'' = -W (a - x)
      - EI\,v' = -W \left(a x - \frac{x^2}{2}\right)
      - EI\,v = -W \left(\frac{a x^2}{2} - \frac{x^3}{6}\right)
  theta_B:
    say: >
      The size of the slope under the load is $-v'$ at $x = a${if a < L}. Beyond the load there is no moment, so CB
      stays straight and B has the same slope{end}
    is: W * a**2 / (2 * EI)
    unit: rad
  y_C:
    when: a < L
    say: The downward deflection under the load is $-v$ at $x = a$
    is: W * a**3 / (3 * EI)
    unit: mm
  y_B:
    also: [theta_B * (L - a / 3)]
    unit: mm
    cases:
      - when: a < L
        say: The free end drops further than C, by the slope times the length of the straight part
        is: y_C + theta_B * (L - a)
      - say: The load is at the free end, so the downward deflection there is $-v$ at $x = a$
        is: W * a**3 / (3 * EI)
solution_figures:
  beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
ask:
  theta_B: {prompt: the magnitude of the slope at the free end, marks: 2, magnitude: true}
  y_B: {prompt: the deflection of the free end, marks: 3, positive: down}
slips:
  straight-part-forgotten:
    when: a < L
    instead: {y_B: y_C}
    hint: >
      That is the deflection under the load. The beam beyond it is straight but tilted, so the free end drops further.
  measured-from-free-end:
    when: a < L and 2 * a != L
    instead: {a: L - a}
    hint: The length that bends is the one between the wall and the load, so measure the load's position from the wall.
  simply-supported-results:
    instead: {theta_B: W * a**2 / (16 * EI), y_B: W * a**3 / (48 * EI) + theta_B * (L - a)}
    hint: >
      The constants 16 and 48 belong to a simply supported beam with a central load. A cantilever is far more
      flexible.
examples:
  - given: {L: 3 m, a: 3 m, W: 25 kN, E: 2.1e5 N/mm^2, I: 1e8 mm^4}
    expect: {theta_B: 0.0053571 rad, y_B: 10.714 mm}
  - given: {L: 3 m, a: 2 m, W: 10 kN, E: 2e5 N/mm^2, I: 1e8 mm^4}
    expect: {theta_B: 0.001 rad, y_B: 2.3333 mm}
