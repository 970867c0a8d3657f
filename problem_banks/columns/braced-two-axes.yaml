id: columns.braced-two-axes
title: Buckling about two axes of a column braced in one plane
level: 2
minutes: 13
us_edition: true
draw:
  material: {table: metals, where: material.family == "steel" or material.family == "aluminium"}
  E: material.E
  N: {choose: [2, 2, 3]}
  b: {range: [20, 50], step: 5, unit: mm}
  h: {range: [0.7 * N * b, 1.35 * N * b], step: 5, unit: mm}
  L: {range: [32 * h, 55 * h], step: 0.1, unit: m}
  n: {choose: [2, 2.5, 3]}
require: [abs(P_x / P_y - 1) > 0.1, "max(P_x, P_y) < 0.65 * material.strength * b * h", L < 7 m]
statement: >
  A straight, slender {material.name} column of length {L=} is pinned at both ends, about both axes. Its rectangular
  section measures {b=} along $x$ and {h=} along $y$. Bracing divides it into {N=} equal lengths. This stops it moving in
  the $x$ direction, but lets it turn, and gives no restraint in the $y$ direction. Take {E=}.
figure:
  alt: A pinned column {L} long, braced in the x direction into {N} equal lengths. Its section is {b} by {h}.
  panels:
    - caption: Seen along $y$
      draw:
        - column: {length: [L, null], load: [1, $P$], ends: pinned-pinned}
        - &braces
          repeat:
            count: N - 1
            draw:
              - line: [[0, L * (i + 1) / N], [0, L * (i + 1) / N, -40, 0]]
              - fixed: {at: [0, L * (i + 1) / N, -40, 0], side: left}
              - point: {at: [0, L * (i + 1) / N], mark: ring}
    - {column: {length: L, load: [1, $P$], ends: pinned-pinned}, caption: Seen along $x$}
    - {section: {shape: rectangle, width: b, depth: h, axes: both}, size: [60, 100], caption: Section}
steps:
  I_x:
    say: To move in the $y$ direction the column bends about the $x$ axis, for which
    is: b * h**3 / 12
    unit: mm^4
  P_x:
    say: The braces do not hinder this, so it buckles in one half wave. Euler's formula takes the whole length
    is: pi**2 * E * I_x / L**2
    unit: kN
  I_y: {say: "To move in the $x$ direction it bends about $y$, the weak axis", is: h * b**3 / 12, unit: mm^4}
  L_y:
    say: The braces force a half wave into each length, so each acts as a pin-ended column
    figure:
      alt: The column buckles in {N} half waves between its braces.
      size: [120, 150]
      draw:
        - line: {through: [[0, 0], [0, L]], stroke: centre}
        - curve: {x: 0.06 * L * sin(180 deg * N * t), y: L * t, stroke: thick}
        - *braces
        - pin: [0, 0]
        - force: {at: [0, L], value: [1, $P_y$], push: true, length: 30}
        - dimension: {from: [0, 0], to: [0, L / N], label: $L_y$, side: right}
    is: L / N
    unit: m
  P_y: {say: Use that length in Euler's formula, is: pi**2 * E * I_y / L_y**2, unit: kN}
  axis:
    say: The column buckles at the lower of the two loads
    options:
      strong: {label: About the $x$ axis, when: P_x < P_y}
      weak: About the $y$ axis
  P_safe:
    say: Divide that load by the factor of safety $n$
    is: P_x / n if axis == "strong" else P_y / n
    unit: kN
ask:
  P_x: {prompt: the Euler load for bending about the $x$ axis, marks: 2, magnitude: true}
  P_y: {prompt: the Euler load for bending about the $y$ axis, marks: 3, magnitude: true}
  axis: {prompt: "About which axis does the column bend as it buckles?"}
  P_safe: {prompt: "the safe load, with a factor of safety {n=} against buckling", marks: 2, magnitude: true}
slips:
  braces-ignored: {instead: {L_y: L}, hint: The braces shorten the length that can buckle in their own plane.}
  axes-swapped:
    instead: {I_x: h * b**3 / 12, I_y: b * h**3 / 12}
    hint: In each second moment, cube the side that is at right angles to the axis of bending.
  greater-load:
    instead: {P_safe: "max(P_x, P_y) / n"}
    hint: The column buckles in whichever plane has the lower load.
examples:
  - given: {E: 200 GPa, N: 2, b: 30 mm, h: 70 mm, L: 3 m, n: 2.5}
    expect: {axis: weak, P_x: 188.072 kN, P_y: 138.175 kN, P_safe: 55.2701 kN}
  - given: {E: 205 GPa, N: 3, b: 30 mm, h: 120 mm, L: 5.6 m, n: 3}
    expect: {P_x: 278.716 kN, P_y: 156.778 kN, axis: weak, P_safe: 52.2592 kN}
  - given: {E: 10200 ksi, N: 3, b: 1.5 in, h: 3.75 in, L: 12.75 ft, n: 3}
    expect: {P_x: 28.3479 kip, P_y: 40.821 kip, axis: strong, P_safe: 9.4493 kip}
