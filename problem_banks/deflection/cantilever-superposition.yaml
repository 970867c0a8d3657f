id: deflection.cantilever-superposition
title: Tip slope and deflection of a cantilever under a force and a couple, by superposition
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [2, 4.5], step: 0.25, unit: m}
  a: {range: [0.4 * L, 0.75 * L], step: 0.25, unit: m}
  P: {range: [8, 40], step: 1, unit: kN}
  M_0: {range: [0.1 * P * a, 0.9 * P * a], step: 1, unit: kN*m, signed: true}
  length_over_sag: {range: [300, 600], step: 20, hidden: true}
  I: {is: (P * a**2 / 2.5 + abs(M_0) * L / 2) * length_over_sag / E, unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 < a <= L]
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require:
  - (P * a + abs(M_0)) * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
  - abs(theta_B) > 0.25 * theta_P and abs(y_B) > 0.25 * y_P
statement: >
  A uniform cantilever AB of length {L=} is built in at its left end A. It carries a downward force {P=} at C, {a=} from
  A, and {if M_0 > 0}a clockwise{else}an anticlockwise{end} couple of {abs(M_0)} at B. Take {E=} and {I=}, and ignore
  the beam's weight. Use superposition, with these standard results for a cantilever of length $l$. Under a force $P$ at
  its tip, the tip turns $Pl^2/(2EI)$ and deflects $Pl^3/(3EI)$. Under a couple $M$ at its tip, the tip turns $Ml/(EI)$
  and deflects $Ml^2/(2EI)$.
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: {A: 0, C: a, B: L}
    loads: [{point: P, at: a}, {couple: M_0, at: L}]
steps:
  EI: {say: The flexural rigidity, is: E * I, unit: kN*m^2}
  theta_P:
    say: >
      The beam is linearly elastic, so the effects of the loads add. Each standard case comes from integrating
      $EI\,y'' = -M$ from the wall. Under the force alone, AC is a cantilever loaded at its tip, and CB stays straight
      at the slope of C
    figure: {beam: {<<: *beam, loads: {point: P, at: a}, deflected: true, dimensions: none}}
    is: P * a**2 / (2 * EI)
    unit: rad
  y_P:
    say: B goes down by the deflection of C, and by that slope times CB
    is: P * a**3 / (3 * EI) + theta_P * (L - a)
    unit: mm
  theta_M:
    say: The couple $M_0$ alone, counted positive clockwise, bends the whole length to a circular arc
    figure: {beam: {<<: *beam, loads: {couple: M_0, at: L}, deflected: true, dimensions: none}}
    is: M_0 * L / EI
    unit: rad
  y_M: {say: The same case gives the deflection, is: M_0 * L**2 / (2 * EI), unit: mm}
  theta_B: {say: "Add the slopes, with their signs", is: theta_P + theta_M, unit: rad}
  y_B: {say: Add the deflections, is: y_P + y_M, unit: mm}
ask:
  theta_B: {prompt: the rotation of the free end, marks: 3, positive: clockwise}
  y_B: {prompt: the deflection of the free end, marks: 4, positive: down}
slips:
  straight-length-forgotten:
    instead: {y_P: P * a**3 / (3 * EI)}
    hint: That is the deflection under the force. The beam beyond is tilted, so B goes down further.
  couple-reversed:
    instead: {M_0: -M_0}
    hint: With the wall on the left, a clockwise couple at the tip bends the beam down.
  force-at-tip:
    instead: {theta_P: P * L**2 / (2 * EI), y_P: P * L**3 / (3 * EI)}
    hint: The force is not at the tip. Apply the standard case to the length between the wall and the force.
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, L: 3 m, a: 2 m, P: 20 kN, M_0: -6 kN*m}
    expect: {theta_B: 0.0022 rad, y_B: 6.63333 mm}
  - given: {E: 200 GPa, L: 2 m, a: 1.5 m, P: 9 kN, M_0: 9 kN*m, I: 3.9e7 mm^4}
    expect: {theta_B: 0.00360577 rad, y_B: 4.25481 mm}
  - given: {E: 29000 ksi, L: 12 ft, a: 8 ft, P: 4 kip, M_0: 12 kip*ft, I: 330 in^4}
    expect: {theta_B: 0.00409279 rad, y_B: 0.371722 in}
