id: deflection.elastic-prop-formula
kind: formula
title: Force in the spring that props a cantilever
subtopic: indeterminate-beams
level: 2
minutes: 9
symbols:
  w: [2, 20, kN/m]
  L: [2, 5, m]
  E: [70, 210, GPa]
  I: [1000, 5000, cm^4]
  k: [200, 2000, kN/m]
statement: >-
  A uniform cantilever of length {L}, Young's modulus {E} and second moment of area {I} has its tip on a spring of
  stiffness {k}. The spring is unstressed until a load {w} per unit length is put on the whole beam.
method: by superposition
figure:
  alt: A cantilever under a uniform load, with its tip on a spring.
  draw:
    - beam: {length: L, supports: {fixed: 0}, loads: {udl: w}}
    - spring: {from: [L, 0, 0, -5], to: [L, 0, 0, -60], label: $k$, turns: 4}
    - fixed: [L, 0, 0, -60]
derivation:
  - from: standard
    say: The load alone would lower the tip, and the spring's force $F$ alone would lift it
    is: [y_w = w * L**4 / (8 * E * I), y_F = F * L**3 / (3 * E * I)]
  - from: compatibility
    say: The tip goes down by as much as the spring shortens
    solve: y_w - y_F = F / k
    gives: F = 3 * w * k * L**4 / (8 * (k * L**3 + 3 * E * I))
    marks: 2
ask:
  F: {prompt: the force in the spring, unit: N, magnitude: true}
agrees_with:
  - template: deflection.elastic-prop
    when: s == 0
    symbols: {w: w, L: L, E: E, I: I, k: 1 / f_w}
    results: {F: F}
