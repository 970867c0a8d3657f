id: columns.euler-limit
title: Shortest column to which Euler's formula applies
level: 2
minutes: 10
draw:
  held:
    table:
      - {words: pinned at both ends, ends: pinned-pinned, K: 1}
      - {words: fixed at both ends, ends: fixed-fixed, K: 0.5}
      - {words: fixed at one end and pinned at the other, ends: fixed-pinned, K: 0.707}
      - {words: fixed at one end and free at the other, ends: fixed-free, K: 2}
  K: held.K
  D: {range: [40, 150], step: 5, unit: mm}
  d: {range: [0.5 * D, 0.85 * D], step: 5, unit: mm, absent: 0.25}
  E: {choose: [200, 205, 210], unit: GPa}
  sigma_c: {range: [240, 360], step: 10, unit: MPa}
valid: d < D
statement: >
  A {if d == 0}solid{else}hollow{end} steel column of diameter {D}{if d != 0} and bore {d}{end} is {held.words}, so that its
  effective length is {K} times its actual length. Euler's formula holds only while the buckling stress is at most {sigma_c}.
  Take {E=}.
figure:
  panels:
    - column: {length: [1, $L$], load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: round, diameter: D, bore: d}, size: [90, 90]}
steps:
  k: {say: The radius of gyration is the root of $I/A$, is: sqrt(D**2 + d**2) / 4, unit: mm}
  slenderness_min: {say: Set the Euler stress $\pi^2E/\lambda^2$ to its limit, is: pi * sqrt(E / sigma_c), symbol: '\lambda_{\text{min}}'}
  L_min: {say: Turn the effective length into the actual length, is: slenderness_min * k / K, unit: m}
ask:
  k: {prompt: the radius of gyration, marks: 2}
  slenderness_min: {prompt: the least ratio of effective length to radius of gyration for which the formula holds, marks: 2}
  L_min: {prompt: the least actual length for which the formula holds}
slips:
  effective-length: {when: K != 1, instead: {K: 1}, hint: The actual length is asked for.}
  polar-moment: {instead: {k: sqrt(2) * k}, hint: Buckling is bending about a diameter.}
examples:
  - given: {D: 60 mm, d: 45 mm, K: 0.5, E: 200 GPa, sigma_c: 320 MPa}
    expect: {k: 18.75 mm, slenderness_min: 78.54, L_min: 2.9452 m}
