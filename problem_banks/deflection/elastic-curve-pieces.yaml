id: deflection.elastic-curve-pieces
title: Elastic curve in two pieces, by double integration
level: 3
minutes: 25
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [4, 10], step: 0.5, unit: m}
  a: {range: [0.35 * L, 0.75 * L], step: 0.5, unit: m}
  w: {range: [8, 36], step: 2, unit: kN/m}
  length_over_sag: {range: [350, 700], step: 25, hidden: true}
  I: {is: w * a * L**2 * length_over_sag / (80 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 < a < L]
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: R_A**2 / (2 * w) * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform beam AB is simply supported over a span {L=}. It carries a uniform load {w=} over the length AC, {a=}, and
  CB is unloaded. Take {E=} and {I=}, and ignore the beam's weight. Measure $x$ from A and the deflection $y$ downward.
  Integrate for the elastic curve in AC and in CB, and match the two pieces at C.
figure:
  beam: &beam {length: L, supports: {pin: 0, roller: L}, points: {A: 0, C: a, B: L}, loads: {udl: w, to: a}}
steps:
  b: {say: The unloaded length, is: L - a, unit: m}
  R_B:
    say: Take moments about A for the whole beam
    figure: {beam: {<<: *beam, reactions: names}}
    is: w * a**2 / (2 * L)
    unit: kN
  R_A: {say: The vertical forces balance, is: w * a - R_B, unit: kN}
  in_AC:
    say: Cut AC and take moments for the piece to the left. Then integrate $EI\,y'' = -M$ twice, with $y = 0$ at A
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.7 * a, $x$]}}}
    show:
      - M = R_A x - \frac{w x^2}{2}
      - EI\,y' = -\frac{R_A x^2}{2} + \frac{w x^3}{6} + C_1
      - EI\,y = -\frac{R_A x^3}{6} + \frac{w x^4}{24} + C_1 x
  in_CB:
    say: In CB the piece to the right is the simpler. Integrate twice, with $y = 0$ at B
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [a + 0.3 * b, $L - x$], keep: right}}}
    show:
      - M = R_B (L - x)
      - EI\,y' = \frac{R_B (L - x)^2}{2} - C_2
      - EI\,y = -\frac{R_B (L - x)^3}{6} + C_2 (L - x)
  S:
    say: The beam has no kink at C, so the two slopes are equal there. This gives $S = C_1 + C_2$
    is: R_A * a**2 / 2 - w * a**3 / 6 + R_B * b**2 / 2
    unit: kN*m^2
  D:
    say: Nor has it a step, so the two deflections are equal. This gives $D = C_1 a - C_2 b$
    is: R_A * a**3 / 6 - w * a**4 / 24 - R_B * b**3 / 6
    unit: kN*m^3
  C_1: {say: Solve the two equations, is: (D + S * b) / L, unit: kN*m^2}
  C_2: {say: The first then gives the other constant, is: S - C_1, unit: kN*m^2}
  EI: {say: The flexural rigidity, is: E * I, unit: kN*m^2}
  y_AC:
    of: {x: m}
    say: The curve from A to C
    is: (C_1 * x - R_A * x**3 / 6 + w * x**4 / 24) / EI
    unit: mm
  y_CB:
    of: {x: m}
    say: The curve from C to B
    is: (C_2 * (L - x) - R_B * (L - x)**3 / 6) / EI
    unit: mm
  theta_A: {say: Put $x = 0$ in the slope of AC, is: C_1 / EI, unit: rad}
  y_C:
    say: Either piece gives the deflection at C
    is: y_CB(a)
    unit: mm
    also: [y_AC(a), theta_A * a - (R_A * a**3 / 6 - w * a**4 / 24) / EI]
solution_figures: {beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}}
ask:
  R_A: {prompt: the reaction at A, positive: up}
  y_AC: {prompt: the deflection in AC, between: [0, a], marks: 4, positive: down}
  y_CB: {prompt: the deflection in CB, between: [a, L], marks: 3, positive: down}
  theta_A: {prompt: the size of the slope at A, magnitude: true}
  y_C: {prompt: the deflection at C, positive: down}
slips:
  level-at-join:
    instead: {C_1: R_A * a**2 / 2 - w * a**3 / 6, C_2: R_B * b**2 / 2}
    when: abs(a / L - 0.45) > 0.04
    hint: The slope at C is not zero. All that is known there is that the two pieces have one slope and one deflection.
  reactions-swapped:
    instead: {R_B: w * a - R_B}
    hint: The support nearer the load carries more of it. Check the lever arm of the load's resultant.
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, L: 6 m, a: 4 m, w: 12 kN/m}
    expect: {R_A: 32 kN, theta_A: 0.00853333 rad, y_C: 12.8 mm, y_AC: 8.53333x - 0.533333x^3 + 0.05x^4,
             y_CB: -12.8 + 21.3333x - 4.8x^2 + 0.266667x^3}
  - given: {E: 205 GPa, L: 6 m, a: 3 m, w: 16 kN/m, I: 6.8e7 mm^4}
    expect: {R_A: 36 kN, y_AC: 5.810617x - 0.4304161x^3 + 0.04782401x^4,
             y_CB: -3.873745 + 10.97561x - 2.582496x^2 + 0.143472x^3, theta_A: 0.00581062 rad, y_C: 9.68436 mm}
  # A formula is expected in mm, with x in m, whatever the units of the givens.
  - given: {E: 29000 ksi, L: 22 ft, a: 14 ft, w: 1.6 kip/ft, I: 470 in^4}
    expect: {R_A: 15.2727 kip, y_AC: 5.647436x - 0.289469x^3 + 0.02487313x^4,
             y_CB: -8.247123 + 13.37815x - 2.717489x^2 + 0.1350856x^3, theta_A: 0.00564744 rad,
             y_C: 0.387941 in}
