id: columns.initial-bow
title: Strut with initial curvature, and the Perry-Robertson load
level: 3
minutes: 20
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  sigma_Y: material.strength
  d: {range: [30, 80], step: 5, unit: mm}
  L: {range: [24 * d, 42 * d], step: 0.05, unit: m}
  a: {range: [L / 600, L / 250], step: 0.5, unit: mm}
  P: {range: [0.17 * E * d**4 / L**2, 0.33 * E * d**4 / L**2], step: 1, unit: kN}
valid: [0 < P < P_cr, a > 0]
require: sigma_max < 0.85 * sigma_Y
statement: >
  A solid round {material.name} strut of diameter {d=} and length {L=} is pinned at both ends. Unloaded, it is bowed in
  a half sine wave, and its middle lies {a=} off the line between the pins. It then carries a thrust {P=} along that
  line. Take {E=} and a yield stress {sigma_Y=}.
figure:
  alt: A strut {L} long between pins, bowed by {a} at its middle, under a thrust {P}.
  size: [120, 190]
  caption: The bow is exaggerated
  draw:
    - line: {through: [[0, 0], [0, L]], stroke: centre}
    - curve: {x: 0.13 * L * sin(180 deg * t), y: L * t, stroke: thick, label: "Ø{d}"}
    - pin: [0, 0]
    - roller: {at: [0, L], side: left}
    - force: {at: [0, L, 0, 3], value: P, push: true}
    - dimension: {from: [0, L / 2], to: [0.13 * L, L / 2], label: "{a}", side: "on"}
    - dimension: {from: [0, 0, -26, 0], to: [0, L, -26, 0], label: "{L}", side: left}
steps:
  A: {say: The area of the section, is: pi * d**2 / 4, unit: mm^2}
  I: {say: Its second moment about a diameter, is: pi * d**4 / 64, unit: mm^4}
  P_cr: {say: The Euler load of the same strut if it were straight, is: pi**2 * E * I / L**2, unit: kN}
  delta:
    say: >
      The moment $Py$ changes the curvature from that of the initial shape $y_0$, so $EI(y'' - y_0'') = -Py$. A sine
      wave solves this, with the bow magnified to
    is: a / (1 - P / P_cr)
    unit: mm
  M_max:
    say: Cut at mid-height, and take moments about the cut
    figure:
      alt: The upper half of the bent strut, with the thrust P at the top and a force P and moment M on the cut.
      size: [110, 120]
      draw:
        - curve: {x: 0.4 * cos(90 deg * t), y: t, stroke: thick}
        - line: {through: [[0, 0], [0, 1]], stroke: centre}
        - force: {at: [0, 1], value: [1, $P$], push: true, length: 32}
        - force: {at: [0.4, 0], value: [1, $P$], angle: 90 deg, push: true}
        - moment: {at: [0.4, 0], value: [1, $M$], side: right}
        - dimension: {from: [0, 0], to: [0.4, 0], label: $\delta$, side: below}
    is: P * delta
    unit: N*m
  sigma_max:
    say: On the concave side the direct and bending stresses add
    is: P / A + M_max * (d / 2) / I
    unit: MPa
  eta: {say: "For first yield, write the bow as the pure number $ac/r^2$, with $c = d/2$ and $r = d/4$", is: 8 * a / d}
  P_m:
    say: >-
      Set the greatest stress to $\sigma_Y$. Clearing the fractions gives a quadratic in the load $P_Y$, and $P_m$ is
      the mean of its two roots
    from:
      - sigma_Y = P_Y / A * (1 + eta / (1 - P_Y / P_cr))
      - P_Y**2 + sigma_Y * A * P_cr = 2 * P_m * P_Y
    is: (sigma_Y * A + (1 + eta) * P_cr) / 2
    unit: kN
  P_Y:
    say: The lower root is Perry's formula, on which the Perry-Robertson design curve rests
    is: P_m - sqrt(P_m**2 - sigma_Y * A * P_cr)
    unit: kN
ask:
  delta: {prompt: "how far the middle then lies from the line between the pins", marks: 3, magnitude: true}
  sigma_max: {prompt: the size of the greatest compressive stress, marks: 2, magnitude: true}
  P_Y: {prompt: the thrust at which the strut would first yield, marks: 3, magnitude: true}
slips:
  bow-not-magnified:
    instead: {M_max: P * a}
    hint: The thrust increases the bow, and its lever arm is the increased one.
  growth-only:
    instead: {delta: delta - a}
    hint: That is the growth of the bow. The distance from the line of the pins includes the initial bow.
  stress-in-proportion:
    instead: {P_Y: P * sigma_Y / sigma_max}
    hint: The stress is not proportional to the load, since the lever arm grows with it.
examples:
  - given: {E: 200 GPa, sigma_Y: 250 MPa, d: 50 mm, L: 1.8 m, a: 5 mm, P: 90 kN}
    expect: {delta: 9.64344 mm, sigma_max: 116.56 MPa, P_Y: 131.944 kN}
  - given: {E: 210 GPa, sigma_Y: 355 MPa, d: 50 mm, L: 2.1 m, a: 8 mm, P: 75 kN}
    expect: {delta: 16.672 mm, sigma_max: 140.089 MPa, P_Y: 109.713 kN}
  - given: {E: 29700 ksi, sigma_Y: 39.9 ksi, d: 2.5 in, L: 8.125 ft, a: 0.38 in, P: 36.6 kip}
    expect: {delta: 0.997426 in, sigma_max: 31.2542 ksi, P_Y: 40.4262 kip}
