id: deflection.mixed-loads
title: Uniform load, point load and couple, by Macaulay's method
level: 3
minutes: 22
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [6, 12], step: 0.5, unit: m}
  w: {range: [6, 24], step: 2, unit: kN/m}
  c: {range: [0.28 * L, 0.56 * L], step: 0.5, unit: m}
  W: {range: [15, 60], step: 5, unit: kN}
  a: {range: [c, 0.68 * L], step: 0.5, unit: m}
  M_0: {range: [0.1 * W * L, 0.3 * W * L], step: 10, unit: kN*m, signed: true}
  x_M: {range: [0.78 * L, 0.89 * L], step: 0.5, unit: m, absent: 0.3}
  span_over_sag: {range: [400, 900], step: 20, hidden: true}
  I: {is: (W + w * c / 2) * L**2 * span_over_sag / (48 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, w == 0 or 0 <= c <= L, W == 0 or 0 <= a <= L, M_0 == 0 or 0 <= x_M <= L]
require: [L / 2000 < y_mid < L / 250, R_A > 0 and R_B > 0, a == c or a - c > 0.08 * L]
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}. It carries {list}{if w != 0}a downward uniform
  load of {w=} over the first {c=} from A{end}{and} {if W != 0}a downward point load of {W=} at {a=} from A{end}{and}
  {if M_0 != 0}{if M_0 < 0}an anticlockwise{else}a clockwise{end} couple of {abs(M_0)} at {if x_M == 0}A{else}{x_M=}
  from A{end}{end}{end}. Take {E=} and {I=}, and ignore the weight of the beam. Use Macaulay's method.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{udl: w, to: c}, {point: W, at: a}, {couple: M_0, at: x_M}]
steps:
  M_loads:
    say: Add up the moments of the downward loads about B. The uniform load acts at its middle
    is: w * c * (L - c / 2) + W * (L - a)
    unit: kN*m
  R_A:
    say: The moments about B balance. The couple $M_0$ is positive clockwise, and needs no lever arm
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L + M_0 = M_loads
    is: (M_loads - M_0) / L
    unit: kN
  R_B:
    say: The upward and downward forces on the beam balance
    is: w * c + W - R_A
    unit: kN
  M:
    say: >
      Measure $x$ from A, and write one moment equation for the whole span with Macaulay brackets, which count as zero
      while their content is negative. The uniform load is carried on to B and cancelled from $x = c$ by an upward
      one. The couple's bracket has the power zero
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.97 * L, $x$]}}}
    of: {x: m}
    is: R_A * x - w * x**2 / 2 + w * mac(x - c)**2 / 2 - W * mac(x - a) + M_0 * step(x - x_M)
    unit: kN*m
  F:
    say: >
      The curvature of a beam is $M/EI$, and for small slopes it is the second derivative of the displacement. With the
      displacement $v$ upward, $EI\,v'' = M$. Integrate twice, keeping each bracket whole, and write $F$ for the terms
      that come from $M$
    show: EI\,v = F(x) + C_1 x + C_2
    of: {x: m}
    is: R_A * x**3 / 6 - w * x**4 / 24 + w * mac(x - c)**4 / 24 - W * mac(x - a)**3 / 6 + M_0 * mac(x - x_M)**2 / 2
    unit: kN*m^3
  F_B: {say: The value of $F$ at B, is: F(L), unit: kN*m^3}
  C_1:
    say: >
      The beam cannot move at A, where $x = 0$, so $C_2 = 0$. Nor can it move at B, where $x = L$, and this fixes
      $C_1$
    from: F_B + C_1 * L = 0
    is: -F_B / L
    unit: kN*m^2
  x_m: {say: The distance from A to midspan, is: L / 2, unit: m}
  F_m: {say: The value of $F$ at midspan. Leave out any bracket that is not positive, is: F(x_m), unit: kN*m^3}
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  y_mid: {say: The downward deflection at midspan is $-v$ there, is: -(F_m + C_1 * x_m) / EI, unit: mm}
solution_figures:
  beam: {<<: *beam, points: {A: 0, B: L, C: [L / 2, null]}, EI: E * I, diagrams: [moment, deflection]}
  caption: C is at midspan.
ask:
  y_mid: {prompt: the deflection at midspan, marks: 7, positive: down}
slips:
  couple-reversed:
    instead: {M_0: -M_0}
    hint: Check the sense of the couple. A clockwise couple to the left of a section adds to the sagging moment there.
  cancelling-load-left-out:
    instead: {F: R_A * x**3 / 6 - w * x**4 / 24 - W * mac(x - a)**3 / 6 + M_0 * mac(x - x_M)**2 / 2}
    hint: >
      A Macaulay term for a uniform load runs on to the end of the beam. Add an equal upward load from where the real
      one stops.
  couple-left-out-of-moment:
    instead: {F: R_A * x**3 / 6 - w * x**4 / 24 + w * mac(x - c)**4 / 24 - W * mac(x - a)**3 / 6}
    hint: The couple belongs in the moment equation as well as in the reactions, as a bracket raised to the power zero.
examples:
  - given: {L: 25 m, w: 10 N/m, c: 10 m, W: 20 N, a: 10 m, M_0: 100 N*m, x_M: 0 m, E: 200 GN/m^2, I: 83e6 mm^4}
    expect: {y_mid: 1.6566 mm}
