id: columns.euler-load
title: Slenderness and Euler load of a rectangular strut
level: 1
minutes: 10
draw:
  held:
    table:
      - {words: pinned at both ends, ends: pinned-pinned, K: 1}
      - {words: fixed at both ends, ends: fixed-fixed, K: 0.5}
      - {words: fixed at one end and pinned at the other, ends: fixed-pinned, K: 0.707}
      - {words: fixed at one end and free at the other, ends: fixed-free, K: 2}
  K: held.K
  E: {choose: [200, 205, 210], unit: GPa}
  h: {range: [30, 70], step: 5, unit: mm}
  b: {range: [1.3 * h, 2.4 * h], step: 5, unit: mm}
  L: {range: [32 * h / K, 70 * h / K], step: 0.1, unit: m}
statement: >
  A straight steel strut, {b} by {h} in section and {L} long, is {held.words}, alike in every plane. Take its effective length
  as {K} times its actual length, and {E=}.
figure:
  panels:
    - column: {length: L, load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: rectangle, width: b, depth: h}, size: [90, 70]}
steps:
  I: {say: The strut buckles about its weaker axis, is: b * h**3 / 12 if h <= b else h * b**3 / 12, unit: mm^4}
  k: {say: The least radius of gyration, is: sqrt(I / (b * h)), unit: mm}
  slenderness: {say: Divide the effective length by it, is: K * L / k, symbol: \lambda}
  P_cr: {say: Euler's formula, is: pi**2 * E * I / (K * L)**2, also: pi**2 * E * b * h / slenderness**2, unit: kN}
  sigma_cr: {say: The mean stress at that load, is: P_cr / (b * h), unit: MPa}
ask:
  slenderness: {prompt: "the slenderness ratio, as effective length over least radius of gyration", marks: 3}
  P_cr: {prompt: the Euler buckling load, marks: 3, magnitude: true}
  sigma_cr: {prompt: the mean stress at the buckling load, magnitude: true}
slips:
  stronger-axis: {instead: {I: h * b**3 / 12}, hint: A strut buckles about its weaker axis.}
  actual-length: {when: K != 1, instead: {K: 1}, hint: Use the effective length.}
  factor-not-squared: {when: K != 1, instead: {P_cr: P_cr * K}, hint: The whole effective length is squared.}
examples:
  - given: {b: 60 mm, h: 40 mm, L: 4 m, K: 0.5, E: 200 GPa}
    expect: {slenderness: 173.21, P_cr: 157.91 kN, sigma_cr: 65.797 MPa}
  - given: {b: 75 mm, h: 50 mm, L: 3 m, K: 0.70711, E: 210 GPa}
    expect: {slenderness: 146.97, P_cr: 359.83 kN, sigma_cr: 95.954 MPa}
