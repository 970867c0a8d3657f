id: columns.rankine-constant-from-tests
title: Rankine constant from two tests, and the load of another strut
level: 3
minutes: 18
draw:
  tested:
    table:
      - {words: pinned at both ends, ends: pinned-pinned, K: 1}
      - {words: fixed at both ends, ends: fixed-fixed, K: 0.5}
      - {words: fixed at one end and pinned at the other, ends: fixed-pinned, K: 0.707}
      - {words: fixed at one end and free at the other, ends: fixed-free, K: 2}
  K_1: tested.K
  new:
    table:
      - {words: pinned at both ends, ends: pinned-pinned, K: 1}
      - {words: fixed at both ends, ends: fixed-fixed, K: 0.5}
      - {words: fixed at one end and pinned at the other, ends: fixed-pinned, K: 0.707}
      - {words: fixed at one end and free at the other, ends: fixed-free, K: 2}
  K_2: new.K
  D: {range: [50, 80], step: 5, unit: mm}
  d: {range: [0.68 * D, 0.85 * D], step: 5, unit: mm}
  P_c: {range: [240 MPa * (D**2 - d**2), 300 MPa * (D**2 - d**2)], step: 10, unit: kN}
  P_1: {range: [0.55 * P_c, 0.7 * P_c], step: 2, unit: kN}
  L_1: {range: [16 * D / K_1, 23 * D / K_1], step: 0.1, unit: m}
  L_2: {range: [30 * D / K_2, 50 * D / K_2], step: 0.1, unit: m}
valid: [d < D, P_1 < P_c]
require: K_1 != K_2
statement: >
  A short piece of steel tube, {D} outside and {d} inside, crushes under {P_c}. A {L_1} length of it, {tested.words}, fails as a
  strut under {P_1}. Fit Rankine's formula to these tests, and use it for a {L_2} length that is {new.words}. Take the effective
  lengths as {K_1} and {K_2} times the actual lengths.
figure:
  panels:
    - {column: {length: L_1, load: P_1, ends: "{tested.ends}"}, caption: Tested}
    - {column: {length: L_2, load: [1, $P_2$], ends: "{new.ends}"}, caption: New}
    - {section: {shape: round, diameter: D, bore: d}, size: [70, 70]}
steps:
  sigma_c: {say: The short piece gives the crushing stress, is: 4 * P_c / (pi * (D**2 - d**2)), unit: MPa}
  k: {say: The radius of gyration is the root of $I/A$, is: sqrt(D**2 + d**2) / 4, unit: mm}
  a: {say: Fit the formula to the strut tested, from: P_1 = P_c / (1 + a * (K_1 * L_1 / k)**2), is: (P_c / P_1 - 1) / (K_1 * L_1 / k)**2}
  P_2: {say: Use it for the new strut, is: P_c / (1 + a * (K_2 * L_2 / k)**2), unit: kN}
ask:
  sigma_c: {prompt: the crushing stress, marks: 2, magnitude: true}
  a: {prompt: "the constant $a$ in $P = \\sigma_c A/(1 + a(L_e/k)^2)$, where $L_e$ is the effective length", marks: 5}
  P_2: {prompt: the crippling load of the new strut, marks: 3, magnitude: true}
slips:
  actual-lengths: {instead: {K_1: 1, K_2: 1}, hint: Use the effective lengths.}
  one-forgotten: {instead: {a: P_c / P_1 / (K_1 * L_1 / k)**2}, hint: The denominator of the formula starts with 1.}
  same-ends: {instead: {K_2: K_1}, hint: The new strut is held differently.}
examples:
  - given: {D: 5 cm, d: 4 cm, P_c: 240 kN, L_1: 2 m, K_1: 0.5, P_1: 158 kN, L_2: 3 m, K_2: 0.70711}
    expect: {sigma_c: 339.53 MPa, a: 0.00013299, P_2: 71.954 kN}
