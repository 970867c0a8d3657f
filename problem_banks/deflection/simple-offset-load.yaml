id: deflection.simple-offset-load
title: Off-centre point load, by the conjugate beam
level: 2
minutes: 15
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [4, 10], step: 0.5, unit: m}
  a: {range: [0.2 * L, 0.8 * L], step: 0.5, unit: m}
  W: {range: [15, 120], step: 5, unit: kN}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: W * a * (L - a) * span_over_sag / (12 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= a <= L]
require: 2 * a != L
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}. It carries a downward load of {W=} at C, {a=}
  from A. Take {E=} and {I=}, and ignore the weight of the beam. Use the conjugate beam method.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: a}
    loads: {point: W, at: a}
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  b: {say: The distance from the load to B, is: L - a, unit: m}
  R_A:
    say: Take moments about B for the real beam
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = W * b
    is: W * b / L
    unit: kN
  M_C:
    say: The bending moment diagram is a triangle with its apex under the load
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
  Q_2:
    say: The triangle of $M/EI$ on CB acts $2b/3$ from B, and its area is
    is: M_C * b / (2 * EI)
    unit: rad
  theta_A:
    say: >
      Slope in the real beam is shear force in the conjugate beam, so the slope at A is the conjugate reaction there.
      Take moments about B
    from: theta_A * L = Q_1 * (b + a / 3) + Q_2 * (2 * b / 3)
    is: (Q_1 * (b + a / 3) + Q_2 * (2 * b / 3)) / L
    unit: rad
  y_C:
    say: >
      Deflection in the real beam is bending moment in the conjugate beam. Take moments about C of the conjugate
      forces to its left
    is: theta_A * a - Q_1 * (a / 3)
    unit: mm
solution_figures:
  - beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
    caption: The greatest deflection is not under the load.
  - beam:
      <<: *beam
      loads: [{varying: [0, [1, $M_C/EI$]], to: a}, {varying: [1, 0], from: a}]
    caption: The conjugate beam
ask:
  theta_A: {prompt: the magnitude of the slope at A, marks: 5, magnitude: true}
  y_C: {prompt: the deflection at C, marks: 2, positive: down}
slips:
  slope-at-other-end:
    instead: {theta_A: Q_1 + Q_2 - theta_A}
    hint: That is the slope at B. For the conjugate reaction at A, take moments about B.
  conjugate-load-left-out:
    instead: {y_C: theta_A * a}
    hint: The conjugate moment at C includes the moment of the $M/EI$ load on AC, as well as that of the reaction.
  central-load-results:
    instead: {theta_A: W * L**2 / (16 * EI), y_C: W * L**3 / (48 * EI)}
    hint: $WL^2/(16EI)$ and $WL^3/(48EI)$ hold only for a load at midspan.
examples:
  - given: {L: 5 m, a: 3 m, W: 5 kN, E: 2e5 N/mm^2, I: 1e8 mm^4}
    expect: {theta_A: 0.00035 rad, y_C: 0.6 mm}
