id: deflection.simple-symmetric-loads
title: Two equal loads placed symmetrically, by the conjugate beam
level: 2
minutes: 18
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [4, 10], step: 0.5, unit: m}
  a: {range: [0.17 * L, 0.4 * L], step: 0.25, unit: m}
  W: {range: [10, 90], step: 5, unit: kN}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: W * a * L * span_over_sag / (9 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= a <= L / 2]
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}. It carries two downward loads of {W=} each,
  one at C, {a=} from A, and the other at D, {a=} from B. Take {E=} and {I=}, and ignore the weight of the beam. Use
  the conjugate beam method.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: a, D: L - a}
    loads: [{point: W, at: a}, {point: W, at: L - a}]
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  R_A:
    say: By symmetry each support carries one of the loads
    figure: {beam: {<<: *beam, reactions: names}}
    is: W
    unit: kN
  M_C:
    say: The bending moment rises steadily from each support to the nearer load, and is constant between the loads
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a, moment: $M_C$}}}
    is: R_A * a
    unit: kN*m
  Q_1:
    say: >
      Slope and deflection follow from $M/EI$ by the same two integrations that give shear and moment from a load. The
      conjugate beam is simply supported too, and its load is the $M/EI$ diagram. The triangle on AC acts $a/3$ to the
      left of C, and its area is
    is: M_C * a / (2 * EI)
    unit: rad
  d: {say: The distance from C to midspan, is: L / 2 - a, unit: m}
  Q_2: {say: The area of the rectangle of $M/EI$ between C and midspan, is: M_C * d / EI, unit: rad}
  theta_A:
    say: >
      Slope in the real beam is shear force in the conjugate beam. At A that is the conjugate reaction, which by
      symmetry carries the load on half the span
    is: Q_1 + Q_2
    unit: rad
  theta_C: {say: The slope at C is the conjugate shear force there, is: theta_A - Q_1, unit: rad}
  y_C:
    say: >
      Deflection in the real beam is bending moment in the conjugate beam. Take moments about C of the conjugate
      forces to its left
    is: theta_A * a - Q_1 * (a / 3)
    unit: mm
  y_mid:
    say: The deflection at midspan is the conjugate bending moment there
    is: theta_A * (L / 2) - Q_1 * (d + a / 3) - Q_2 * (d / 2)
    also: [y_C + theta_C * d / 2]
    unit: mm
solution_figures:
  - beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
  - beam:
      <<: *beam
      loads: [{varying: [0, 1], to: a}, {udl: [1, $M_C/EI$], from: a, to: L - a}, {varying: [1, 0], from: L - a}]
    caption: The conjugate beam
ask:
  theta_A: {prompt: the magnitude of the slope at A, marks: 4.5, magnitude: true}
  theta_C: {prompt: the magnitude of the slope at C, marks: 1, magnitude: true}
  y_C: {prompt: the deflection at C, marks: 2, positive: down}
  y_mid: {prompt: the deflection at midspan, marks: 2.5, positive: down}
slips:
  end-triangle-alone:
    instead: {y_C: W * a**3 / (3 * EI)}
    hint: That measures A from the tangent at C, which is not level. Take the conjugate bending moment at C instead.
  whole-diagram:
    instead: {theta_A: 2 * theta_A}
    hint: >
      The area of the whole $M/EI$ diagram is the change of slope from A to B. Each conjugate support carries half of
      it.
  loads-at-midspan:
    instead: {y_mid: W * L**3 / (24 * EI)}
    hint: The two loads cannot be replaced by their resultant. Nearer the supports, they bend the beam less.
examples:
  - given: {L: 4 m, a: 1 m, W: 3 kN, E: 2e5 N/mm^2, I: 1e8 mm^4}
    expect: {theta_A: 0.000225 rad, theta_C: 0.00015 rad, y_C: 0.2 mm, y_mid: 0.275 mm}
