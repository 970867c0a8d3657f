id: energy.cantilever-end-load
title: Bending energy of a cantilever with a tip load
level: 1
minutes: 8
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [1, 4], step: 0.25, unit: m}
  P: {range: [4, 40], step: 1, unit: kN}
  length_over_sag: {range: [200, 600], step: 20, hidden: true}
  I: {is: P * L**2 * length_over_sag / (3 * E), unit: mm^4, figures: 2}
valid: E > 0 and I > 0
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: P * L * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A light uniform cantilever AB, {L=} long, is built in at A. A downward load of {P=} is applied gradually at the free
  end B. Take {E=} and {I=}, and count only the strain energy of bending.
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: {A: 0, B: L}
    loads: {point: P, at: L}
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  U:
    say: >
      At a distance $x$ from the free end the bending moment is $M = -Px$. Add up the energy of each short length of
      the beam
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.4 * L, $x$], keep: right}}}
    show: U = \int_0^L \frac{M^2}{2EI}\,dx = \int_0^L \frac{P^2 x^2}{2EI}\,dx
    is: P**2 * L**3 / (6 * EI)
    unit: J
  delta:
    say: >
      The load grows from zero as the tip moves, so its work is half its final value times the deflection. All that
      work is stored as strain energy
    from: P * delta / 2 = U
    is: 2 * U / P
    unit: mm
solution_figures:
  beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
ask:
  U: {prompt: the strain energy stored in the beam, marks: 3}
  delta: {prompt: the deflection of the free end, marks: 2, positive: down}
slips:
  two-left-out:
    instead: {U: 2 * U}
    hint: The energy of a short length is $M^2\,dx/(2EI)$. The 2 is there because the moment grows from zero.
  full-work:
    instead: {delta: U / P}
    hint: A load that is applied gradually does work $P\delta/2$, not $P\delta$.
  wall-moment-throughout:
    instead: {U: P**2 * L**3 / (2 * EI)}
    hint: The moment is $PL$ only at the wall. Write it in terms of $x$, then square it and integrate.
examples:
  - given: {L: 2 m, P: 12 kN, E: 200 GPa, I: 2.5e7 mm^4}
    expect: {U: 38.4 J, delta: 6.4 mm}
