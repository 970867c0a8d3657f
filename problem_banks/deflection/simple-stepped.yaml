id: deflection.simple-stepped
title: Beam whose section changes under the load, by the conjugate beam
level: 3
minutes: 20
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [4, 10], step: 0.5, unit: m}
  a: {range: [0.28 * L, 0.72 * L], step: 0.5, unit: m}
  W: {range: [20, 140], step: 5, unit: kN}
  span_over_sag: {range: [350, 800], step: 25, hidden: true}
  stiffening: {choose: [0.4, 0.5, 0.6, 1.5, 2, 2.5, 3], hidden: true}
  I_1:
    is: W * a * (L - a) * span_over_sag / (12 * E * min(1, stiffening))
    unit: mm^4
    figures: 2
  I_2: {is: stiffening * I_1, unit: mm^4, figures: 2}
valid: [E > 0 and I_1 > 0 and I_2 > 0, 0 < a < L]
statement: >
  A beam AB is simply supported at its ends over a span of {L=}. It carries a downward load of {W=} at C, {a=} from A.
  The second moment of area is {I_1=} from A to C and {I_2=} from C to B. Take {E=} throughout, and ignore the weight
  of the beam. Use the conjugate beam method.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: a}
    loads: {point: W, at: a}
    steps: [{to: a, EI: E * I_1, label: $I_1$}, {from: a, EI: E * I_2, label: $I_2$}]
steps:
  EI_1: {say: The flexural rigidity of AC, symbol: 'EI_{1}', is: E * I_1, unit: kN*m^2}
  EI_2: {say: The flexural rigidity of CB, symbol: 'EI_{2}', is: E * I_2, unit: kN*m^2}
  b: {say: The distance from the load to B, is: L - a, unit: m}
  R_A:
    say: Take moments about B for the real beam
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = W * b
    is: W * b / L
    unit: kN
  M_C:
    say: >
      The change of section does not affect the bending moment. Its diagram is a triangle with its apex under the load
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a, moment: $M_C$}}}
    is: R_A * a
    unit: kN*m
  Q_1:
    say: >
      Slope and deflection follow from $M/EI$ by the same two integrations that give shear and moment from a load. The
      conjugate beam is simply supported too, and its load is the $M/EI$ diagram, which has a step at C. The triangle
      on AC acts $a/3$ to the left of C, and its area is
    is: M_C * a / (2 * EI_1)
    unit: rad
  Q_2:
    say: The triangle of $M/EI$ on CB acts $2b/3$ from B, and its area is
    is: M_C * b / (2 * EI_2)
    unit: rad
  theta_A:
    say: >
      Slope in the real beam is shear force in the conjugate beam, so the slope at A is the conjugate reaction there.
      Take moments about B
    from: theta_A * L = Q_1 * (b + a / 3) + Q_2 * (2 * b / 3)
    is: (Q_1 * (b + a / 3) + Q_2 * (2 * b / 3)) / L
    unit: rad
  theta_B:
    say: The size of the slope at B is the other conjugate reaction, which carries the rest of the conjugate load
    is: Q_1 + Q_2 - theta_A
    unit: rad
  y_C:
    say: >
      Deflection in the real beam is bending moment in the conjugate beam. Take moments about C of the conjugate
      forces to its left
    is: theta_A * a - Q_1 * (a / 3)
    also: [theta_B * b - Q_2 * b / 3]
    unit: mm
solution_figures:
  - beam: {<<: *beam, diagrams: [moment, deflection]}
  - beam:
      <<: *beam
      steps: []
      loads: [{varying: [0, [I_2 / I_1, $M_C/EI_1$]], to: a}, {varying: [[1, $M_C/EI_2$], 0], from: a}]
    caption: The conjugate beam
ask:
  theta_A: {prompt: the magnitude of the slope at A, marks: 6, magnitude: true}
  theta_B: {prompt: the magnitude of the slope at B, marks: 2, magnitude: true}
  y_C: {prompt: the deflection at C, marks: 2, positive: down}
slips:
  mean-second-moment:
    instead: {EI_1: E * (I_1 + I_2) / 2, EI_2: E * (I_1 + I_2) / 2}
    hint: The second moments cannot be averaged. Divide each part of the moment diagram by its own $EI$.
  conjugate-load-shared-equally:
    instead: {theta_A: (Q_1 + Q_2) / 2}
    hint: The conjugate load is not symmetrical, so its reactions differ. Take moments about one end.
  conjugate-load-left-out:
    instead: {y_C: theta_A * a}
    hint: The conjugate moment at C includes the moment of the $M/EI$ load on AC, as well as that of the reaction.
examples:
  - given: {L: 4 m, a: 2 m, W: 100 kN, E: 200 GN/m^2, I_1: 1e8 mm^4, I_2: 2e8 mm^4}
    expect: {theta_A: 0.0041667 rad, theta_B: 0.0033333 rad, y_C: 5 mm}
