id: energy.castigliano-simple-beam
title: Simply supported beam, by Castigliano's theorem
level: 3
minutes: 22
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [4, 10], step: 0.5, unit: m}
  w: {range: [5, 30], step: 1, unit: kN/m}
  P: {range: [10, 80], step: 5, unit: kN, absent: 0.3}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: (5 * w * L**3 / 384 + P * L**2 / 48) * span_over_sag / E, unit: mm^4, figures: 2}
valid: E > 0 and I > 0
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: M(a) * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A light uniform beam AB is simply supported at its ends over a span of {L=}. It carries {list}{if w != 0}a downward
  uniform load of {w=} over the whole span{end}{and}{if P != 0}a downward point load of {P=} at midspan{end}{end}. Take
  {E=} and {I=}. Use Castigliano's theorem, and count bending only.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{udl: w}, {point: P, at: L / 2}]
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  R_A: {say: By symmetry each support carries half the load, is: (w * L + P) / 2, unit: kN}
  a: {say: Each half of the beam is integrated from its own support over a length, is: L / 2, unit: m}
  M:
    say: At a distance $x$ from either support, up to midspan, the bending moment is
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.35 * L, $x$]}}}
    of: {x: m}
    is: R_A * x - w * x**2 / 2
    unit: kN*m
  EIdelta:
    say: >
      For the deflection, add a dummy downward load $Q$ at midspan. It adds $Q/2$ to each reaction, so
      $\partial M/\partial Q = x/2$ in both halves. Differentiate first, then put $Q = 0$
    show: EI\,\delta = EI \frac{\partial U}{\partial Q} = 2 \int_0^a M \frac{x}{2}\,dx
    is: R_A * a**3 / 3 - w * a**4 / 8
    unit: kN*m^3
  delta_mid:
    say: Divide by the flexural rigidity. A positive result is a movement in the direction of the dummy load
    symbol: \delta
    is: EIdelta / EI
    unit: mm
  EItheta:
    say: >
      For the slope, add a dummy clockwise couple $M_0$ at A. Then $\partial M/\partial M_0$ is $1 - x/L$ in the left
      half and $x/L$ in the right half, where $x$ runs from B. Put $M_0 = 0$ and add the two halves
    show: >
      EI\,\theta = \int_0^a M \left(1 - \frac{x}{L}\right) dx + \int_0^a M \frac{x}{L}\,dx = \int_0^a M\,dx
    is: R_A * a**2 / 2 - w * a**3 / 6
    unit: kN*m^2
  theta:
    say: Divide by the flexural rigidity. By symmetry the slope at B has the same size
    is: EItheta / EI
    unit: rad
solution_figures:
  - beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
  - layout: column
    panels:
      - beam: {<<: *beam, loads: {point: [1, $Q$], at: L / 2}, dimensions: none}
        caption: The dummy load that is added for the deflection
      - beam: {<<: *beam, loads: {couple: [1, $M_0$], at: 0}, dimensions: none}
        caption: The dummy couple that is added for the slope
ask:
  delta_mid: {prompt: the deflection at midspan, marks: 5, positive: down}
  theta: {prompt: the magnitude of the slope at either support, marks: 5, magnitude: true}
slips:
  half-span-not-doubled:
    instead: {EIdelta: EIdelta / 2}
    hint: Both halves of the beam store energy. If you integrate over one half, double the result.
  load-at-midspan:
    instead: {EIdelta: R_A * a**3 / 3, EItheta: R_A * a**2 / 2}
    hint: The uniform load cannot be replaced by its resultant. Keep its term $wx^2/2$ in the bending moment.
examples:
  - given: {L: 6 m, w: 10 kN/m, P: 0 kN, E: 200 GPa, I: 8e7 mm^4}
    expect: {delta_mid: 10.547 mm, theta: 0.005625 rad}
