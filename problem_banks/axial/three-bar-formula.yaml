id: axial.three-bar-formula
kind: formula
title: Three equal bars that meet at a loaded joint
subtopic: indeterminate-bars
level: 3
minutes: 12
symbols:
  P: [20, 100, kN]
  h: [1, 3, m]
  beta: [25, 55, deg]
  A: [200, 900, mm^2]
  E: [70, 210, GPa]
statement: >-
  Three bars, each of area {A} and Young's modulus {E}, hang from a level ceiling and meet at a pin that carries a load
  {P}. The middle bar is vertical, of length {h}. The other two lie at {beta} to it, one on each side. Displacements are
  small.
figure:
  size: [240, 140]
  draw:
    - truss:
        joints: {B: [-h * tan(beta), h], C: [0, h], D: [h * tan(beta), h], O: [0, 0]}
        members: [BO, CO, DO]
        supports: {B: {kind: pin, side: above}, C: {kind: pin, side: above}, D: {kind: pin, side: above}}
        loads: [{at: O, value: P}]
    - angle: {at: O, from: 90 deg - beta, to: 90 deg, label: "{beta}", radius: 50}
    - dimension: {from: O, to: D, label: "{h}", side: right}
derivation:
  - from: hooke
    say: If the pin drops by {delta}, the tension in the middle bar is
    is: N_1 = A * E * delta / h
  - from: compatibility
    say: A sloping bar, of length $h/\cos\beta$, stretches by the component of the drop along it, so its tension is
    is: N_2 = A * E * delta * cos(beta) / (h / cos(beta)) = A * E * delta * cos(beta)**2 / h
    marks: 3
  - from: equilibrium
    say: Resolve vertically at the pin
    solve: N_1 + 2 * N_2 * cos(beta) = P
    gives: delta = P * h / (A * E * (1 + 2 * cos(beta)**3))
    marks: 2
  - say: The middle bar therefore carries
    is: F = N_1 = P / (1 + 2 * cos(beta)**3)
ask:
  delta: {prompt: the drop of the pin, unit: m, positive: down}
  F: {prompt: the force in the middle bar, unit: N, positive: tension}
agrees_with:
  - template: axial.three-bar-redundant
    pin: {A_1: 500 mm^2, A_2: 500 mm^2, E_1: 200 GPa, E_2: 200 GPa}
    symbols: {P: P, h: h, beta: beta, A: A_1, E: E_1}
    results: {delta: delta, F: N_1}
