id: energy.simple-point-load
title: Bending energy of a simply supported beam with a point load
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [3, 9], step: 0.5, unit: m}
  a: {range: [0.2 * L, 0.8 * L], step: 0.25, unit: m}
  P: {range: [20, 200], step: 10, unit: kN}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: P * a * (L - a) * span_over_sag / (12 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= a <= L]
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: R_A * a * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A light uniform beam AB is simply supported at its ends over a span of {L=}. A downward load of {P=} is applied
  gradually at D, {a=} from A. Take {E=} and {I=}, and count only the strain energy of bending.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, D: a}
    loads: {point: P, at: a}
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  b: {say: The distance from the load to B, is: L - a, unit: m}
  R_A:
    say: Take moments about B
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = P * b
    is: P * b / L
    unit: kN
  R_B:
    say: The upward and downward forces on the beam balance
    is: P - R_A
    unit: kN
  U_AD:
    say: >
      The moment has a different equation on each side of the load, so integrate the two parts separately. On AD, with
      $x$ from A, $M = R_A x$
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.7 * a, $x$]}}}
    show: U_{AD} = \int_0^a \frac{(R_A x)^2}{2EI}\,dx
    is: R_A**2 * a**3 / (6 * EI)
    unit: J
  U_DB:
    say: On DB it is simplest to measure $x$ from B, so that $M = R_B x$
    show: U_{DB} = \int_0^b \frac{(R_B x)^2}{2EI}\,dx
    is: R_B**2 * b**3 / (6 * EI)
    unit: J
  U: {say: Energy is a scalar. The energies of the two parts simply add, is: U_AD + U_DB, unit: J}
solution_figures:
  beam: {<<: *beam, diagrams: moment}
ask:
  U: {prompt: the strain energy stored in the beam, marks: 6}
slips:
  two-left-out:
    instead: {U: 2 * U}
    hint: The energy of a short length is $M^2\,dx/(2EI)$. The 2 is there because the moment grows from zero.
  one-part-only:
    instead: {U: U_AD}
    hint: The beam bends on both sides of the load. Integrate over DB as well as AD.
  central-load-result:
    when: 2 * a != L
    instead: {U: P**2 * L**3 / (96 * EI)}
    hint: $P^2L^3/(96EI)$ holds only for a load at midspan. Integrate over each side of the load separately.
examples:
  - given: {L: 3.6 m, a: 0.9 m, P: 208 kN, E: 200 GPa, I: 104e6 mm^4}
    expect: {U: 568.62 J}
