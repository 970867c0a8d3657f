id: deflection.triangular-load
title: Slope and greatest deflection of a simple span under a triangular load
level: 3
minutes: 20
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [4, 9], step: 0.25, unit: m}
  w: {range: [10, 60], step: 2, unit: kN/m}
  length_over_sag: {range: [300, 700], step: 25, hidden: true}
  I: {is: w * L**3 * length_over_sag / (153 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, w > 0]
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: w * L**2 / 15.6 * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform beam AB is simply supported over a span {L=}. Its load varies linearly, from zero at A to {w=} at B. Take
  {E=} and {I=}, and ignore the beam's weight. Measure $x$ from A and the deflection $y$ downward, and integrate for the
  elastic curve.
figure:
  beam: &beam {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {varying: [0, w]}}
steps:
  R_A:
    say: The whole load, $wL/2$, acts $L/3$ from B. Take moments about B
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = w * L / 2 * (L / 3)
    is: w * L / 6
    unit: kN
  curve:
    say: >
      Cut at $x$, where the intensity is $w(x) = wx/L$. The load on the piece is a triangle, whose resultant acts $x/3$
      from the cut. Take moments there, and integrate $EI\,y'' = -M$ twice, with $y = 0$ at A
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.6 * L, $x$]}}}
    show:
      - M = R_A x - \frac{w x^3}{6L}
      - EI\,y' = -\frac{R_A x^2}{2} + \frac{w x^4}{24L} + C_1
      - EI\,y = -\frac{R_A x^3}{6} + \frac{w x^5}{120L} + C_1 x
  C_1: {say: "The deflection is zero at B too, where $x = L$", is: R_A * L**2 / 6 - w * L**3 / 120, unit: kN*m^2}
  EI: {say: The flexural rigidity, is: E * I, unit: kN*m^2}
  y:
    of: {x: m}
    say: So the elastic curve is
    is: (C_1 * x - R_A * x**3 / 6 + w * x**5 / (120 * L)) / EI
    unit: mm
  theta_A: {say: Put $x = 0$ in the slope, is: C_1 / EI, unit: rad}
  x_m:
    say: The deflection is greatest where the slope is zero. This is a quadratic in $x^2$; take the root within the span
    solve: C_1 + w * x_m**4 / (24 * L) = R_A * x_m**2 / 2
    between: [0 m, L]
    unit: m
  y_max:
    say: Put this in the elastic curve
    is: y(x_m)
    unit: mm
    also: theta_A * x_m - (R_A * x_m**3 / 6 - w * x_m**5 / (120 * L)) / EI
solution_figures: {beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}}
ask:
  y: {prompt: the deflection, between: [0, L], marks: 4, positive: down}
  theta_A: {prompt: the size of the slope at A, magnitude: true}
  x_m: {prompt: the distance from A to the point of greatest deflection, marks: 2}
  y_max: {prompt: the greatest deflection, positive: down}
slips:
  at-greatest-moment:
    instead: {x_m: L / sqrt(3)}
    hint: That is where the moment is greatest. The deflection is greatest where the slope is zero.
  at-mid-span: {instead: {x_m: L / 2}, hint: "The load is not symmetrical, so the slope is not zero at mid-span."}
  centroid-from-wrong-end:
    instead: {R_A: w * L / 3}
    hint: A triangle's resultant acts nearer its tall end, so the support at its zero end carries the smaller share.
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, L: 6 m, w: 18 kN/m}
    expect: {theta_A: 0.00756 rad, x_m: 3.11598 m, y_max: 15.215 mm, y: 7.56x - 0.3x^3 + 0.0025x^5}
  - given: {E: 207 GPa, L: 8.75 m, w: 50 kN/m, I: 5.6e8 mm^4}
    expect: {y: 5.618642x - 0.1048376x^3 + 0.0004107923x^5, theta_A: 0.00561864 rad, x_m: 4.54413 m, y_max: 16.4906 mm}
  # A formula is expected in mm, with x in m, whatever the units of the givens.
  - given: {E: 30000 ksi, L: 25 ft, w: 1.5 kip/ft, I: 420 in^4}
    expect: {y: 5.208333x - 0.1281418x^3 + 0.0006620673x^5, theta_A: 0.00520833 rad, x_m: 12.9832 ft,
             y_max: 0.524104 in}
