id: deflection.uniform-bending
title: Beam bent into a circular arc
level: 1
minutes: 8
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [2, 8], step: 0.5, unit: m}
  M: {range: [10, 120], step: 5, unit: kN*m}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: M * L * span_over_sag / (8 * E), unit: mm^4, figures: 2}
valid: E > 0 and I > 0 and M > 0
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: M * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}. Equal and opposite couples of {M=} act at its
  ends and make it sag. Take {E=} and {I=}, and ignore the weight of the beam.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{couple: M, at: 0}, {couple: -M, at: L}]
    deflected: true
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  R:
    say: >
      The couples balance each other, so there are no reactions and the bending moment is the same everywhere. So is
      the curvature, and the beam bends into a circular arc
    from: M / EI = 1 / R
    is: EI / M
    unit: m
  theta:
    say: The tangent is level at midspan, and turns through the angle of half the arc on the way to either end
    is: L / (2 * R)
    unit: rad
  y_max:
    say: >
      Use the theorem of intersecting chords at midspan. The deflection is tiny beside the radius, so its square can
      be dropped
    show: y_{\text{max}} (2R - y_{\text{max}}) = (L/2)^2
    is: L**2 / (8 * R)
    also: [theta * L / 4]
    unit: mm
solution_figures:
  beam: {<<: *beam, deflected: false, EI: E * I, diagrams: [moment, deflection]}
ask:
  R: {prompt: the radius of curvature of the beam, marks: 2, magnitude: true}
  theta: {prompt: the magnitude of the slope at either end, marks: 1, magnitude: true}
  y_max: {prompt: the deflection at midspan, marks: 2, positive: down}
slips:
  whole-arc:
    instead: {theta: L / R}
    hint: $L/R$ is the angle between the tangents at the two ends. Each end slopes by half of it.
  cantilever-result:
    instead: {y_max: L**2 / (2 * R)}
    hint: >
      That is the result for a cantilever as long as the span. Here the tangent is level at midspan, so use half the
      span.
examples:
  - given: {L: 4 m, M: 30 kN*m, E: 200 GPa, I: 5e7 mm^4}
    expect: {R: 333.33 m, theta: 0.006 rad, y_max: 6 mm}
