id: deflection.function-load
title: Deflection under a sinusoidal load, by integrating four times
level: 3
minutes: 15
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [4, 9], step: 0.5, unit: m}
  a: {range: [0.18 * L, 0.38 * L], step: 0.25, unit: m}
  w_0: {range: [8, 40], step: 1, unit: kN/m}
  length_over_sag: {range: [300, 700], step: 25, hidden: true}
  I: {is: w_0 * L**3 * length_over_sag / (97 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= a <= L]
# A rolled beam is about 3.2 I^(1/4) deep, and must stay elastic.
require: w_0 * L**2 / pi**2 * 1.6 * sqrt(sqrt(I)) / I < 200 MPa
statement: >
  A uniform beam AB is simply supported over a span {L=}. At a distance $x$ from A it carries a downward load of
  intensity $w = w_0 \sin(\pi x/L)$, where {w_0=}. Point C is {a=} from A. Take {E=} and {I=}, and ignore the beam's
  weight.
figure:
  alt: A simple span AB of {L} under a half sine wave of load that peaks at {w_0}. C is {a} from A.
  draw:
    - beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, C: a, B: L}}
    - curve: {x: L * t, y: L * (0.011 + 0.13 * sin(180 deg * t)), stroke: thin}
    - repeat:
        count: 17
        draw:
          - line:
              through: [[L * (i + 1) / 18, L * (0.011 + 0.13 * sin(10 deg * (i + 1)))], [L * (i + 1) / 18, 0, 0, 5]]
              arrow: end
              stroke: thin
    - text: {at: [L / 2, 0.141 * L], label: "{w_0=}", side: above}
steps:
  c: {say: "Write the load as $w_0 \\sin(x/c)$, with the length", is: L / pi, unit: m}
  curve:
    say: >
      A slice of the beam balances if $V' = -w$ and $M' = V$. With the deflection $y$ downward, $EI\,y'' = -M$. So start
      from the load, and integrate four times
    show:
      - EI\,y'''' = w_0 \sin(x/c)
      - -V = EI\,y''' = -w_0 c \cos(x/c) + C_1
      - -M = EI\,y'' = -w_0 c^2 \sin(x/c) + C_1 x + C_2
      - EI\,y' = w_0 c^3 \cos(x/c) + \frac{C_1 x^2}{2} + C_2 x + C_3
      - EI\,y = w_0 c^4 \sin(x/c) + \frac{C_1 x^3}{6} + \frac{C_2 x^2}{2} + C_3 x + C_4
  ends:
    say: The sine is zero at both ends. So $M = 0$ there makes $C_1 = C_2 = 0$, and $y = 0$ makes $C_3 = C_4 = 0$.
  R_A: {say: The reaction is the shear force at $x = 0$, is: w_0 * c, unit: kN}
  EI: {say: The flexural rigidity, is: E * I, unit: kN*m^2}
  theta_A: {say: Put $x = 0$ in the slope, is: w_0 * c**3 / EI, unit: rad, also: R_A * c**2 / EI}
  y_max: {say: The curve is a half sine wave of height, is: theta_A * c, unit: mm}
  y_C:
    say: At C the angle $x/c$ is the share $a/L$ of half a turn
    figure:
      plot:
        from: 0
        to: L
        x: {label: $x$, unit: m}
        y: {label: Upward movement, unit: mm}
        curves: {is: -y_max * sin(180 deg * x / L)}
        marks: [{at: [a, -y_C], label: C}]
      size: [280, 100]
    is: y_max * sin(180 deg * a / L)
    unit: mm
ask:
  R_A: {prompt: the reaction at A, marks: 2, positive: up}
  theta_A: {prompt: the size of the slope at A, marks: 3, magnitude: true}
  y_C: {prompt: the deflection at C, marks: 3, positive: down}
slips:
  pi-dropped:
    instead: {c: L}
    hint: Each integration of $\sin(\pi x/L)$ or its cosine brings out a factor $L/\pi$.
  at-mid-span: {instead: {y_C: y_max}, hint: That is the deflection at mid-span. Put the position of C in the curve.}
  triangle-for-sine:
    instead: {R_A: w_0 * L / 4}
    hint: The load is not a triangle. Integrate the sine to find its total.
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, L: 6 m, a: 1.5 m, w_0: 12 kN/m}
    expect: {R_A: 22.9178 kN, theta_A: 0.00835943 rad, y_C: 11.2892 mm}
  - given: {E: 200 GPa, L: 7 m, a: 1.5 m, w_0: 37 kN/m, I: 2e8 mm^4}
    expect: {R_A: 82.4423 kN, theta_A: 0.0102326 rad, y_C: 14.2156 mm}
  - given: {E: 30000 ksi, L: 20 ft, a: 6 ft, w_0: 1.2 kip/ft, I: 230 in^4}
    expect: {R_A: 7.63944 kip, theta_A: 0.00646152 rad, y_C: 0.39935 in}
