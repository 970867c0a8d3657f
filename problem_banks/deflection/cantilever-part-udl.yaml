id: deflection.cantilever-part-udl
title: Cantilever with a uniform load next to the wall, by moment-area
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [2, 5], step: 0.25, unit: m}
  a: {range: [0.35 * L, 0.8 * L], step: 0.25, unit: m}
  w: {range: [8, 40], step: 2, unit: kN/m}
  length_over_sag: {range: [200, 600], step: 20, hidden: true}
  I: {is: w * a**3 * length_over_sag / (7 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= a <= L]
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: -M_A * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform cantilever AB, {L=} long, is built in at A. It carries a downward uniform load of {w=} over {if a == L}its
  whole length{else}the length AC, {a=}, next to the wall, and CB is unloaded{end}. Take {E=} and {I=}, and ignore the
  weight of the beam. Use the moment-area method.
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: [{name: A, at: 0}, {name: B, at: L}, {name: C, at: a, when: a < L}]
    loads: {udl: w, to: a}
    dimensions: left
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  M_A:
    say: The moment is zero beyond the load, and grows as a parabola from there to a hogging moment at the wall
    figure: {beam: {<<: *beam, reactions: values}}
    is: -w * a**2 / 2
    unit: kN*m
  A_M:
    say: >
      The moment diagram is a parabolic spandrel, which fills a third of the rectangle round it. The size of its area
      is
    is: abs(M_A) * a / 3
    unit: kN*m^2
  theta_B:
    say: >
      The curvature is $M/EI$, and integrating it once and twice gives the two moment-area theorems. By the first
      moment-area theorem, the slope changes between A and B by the area over $EI$. The beam is level at the wall, so
      this is the slope at B
    is: A_M / EI
    unit: rad
  x_bar:
    say: The centroid of the spandrel is a quarter of its length from the wall. Its distance from B is
    is: L - a / 4
    unit: m
  y_B:
    say: By the second theorem, B lies below the level tangent at A by the moment of the area about B, over $EI$
    from: y_B = A_M * x_bar / EI
    is: theta_B * x_bar
    unit: mm
solution_figures:
  beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
ask:
  theta_B: {prompt: the magnitude of the slope at the free end, marks: 3, magnitude: true}
  y_B: {prompt: the deflection of the free end, marks: 3, positive: down}
slips:
  unloaded-length-forgotten:
    instead: {x_bar: 3 * a / 4}
    hint: >
      That is the deflection where the load ends. The beam beyond is straight but tilted, so take the moment of the
      area about B.
  load-as-resultant:
    instead: {A_M: w * a**3 / 8, x_bar: L - a / 6}
    hint: >
      The resultant gives the right moment at the wall, but not along the loaded length. Use the true, parabolic
      diagram.
  centroid-of-triangle:
    instead: {x_bar: L - a / 3}
    hint: The centroid of a parabolic spandrel is a quarter of its length from the tall end. A third is for a triangle.
examples:
  - given: {L: 4 m, a: 2 m, w: 20 kN/m, E: 200 GPa, I: 5e7 mm^4}
    expect: {theta_B: 0.0026667 rad, y_B: 9.3333 mm}
