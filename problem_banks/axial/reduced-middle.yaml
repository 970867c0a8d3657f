id: axial.reduced-middle
title: Diameter and length of a turned-down middle portion
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  P: {range: [80, 240], step: 10, unit: kN}
  sigma_allow: {range: [120, 180], step: 10, unit: MPa}
  D: {range: [55, 80], step: 5, unit: mm}
  L: {range: [300, 800], step: 50, unit: mm}
  delta: {range: [0.45 * sigma_allow * L / E, 0.85 * sigma_allow * L / E], step: 0.01, unit: mm}
valid: [d < D, 0 <= L_mid <= L]
require: [d < 0.8 * D, 0.2 * L < L_mid < 0.8 * L, sigma_allow < 0.65 * material.strength]
statement: >
  A round {material.name} bar of diameter {D} and length {L} has its middle portion turned down to a smaller diameter.
  Under an axial pull of {P} the stress in the middle portion is to be {sigma_allow}, and the whole bar is to lengthen
  by {delta}. Take {E=}, and ignore stress concentration at the steps.
figure:
  bar:
    segments:
      - {length: [0.3 * L, null], diameter: D}
      - {length: [0.4 * L, '$L_{\text{mid}}$'], diameter: [0.6 * D, $d$]}
      - {length: [0.3 * L, null], diameter: D}
    total: "{L}"
    pull: P
steps:
  free_body:
    say: >-
      Cut the middle portion, of diameter $d$, and then an end, of diameter $D$. The force $N$ on either cut balances
      the pull $P$
    figure:
      bar:
        segments: [{length: 3, diameter: D}, {length: 4, diameter: d}, {length: 3, diameter: D}]
        pull: P
        cuts: [{at: 5, force: $N$}, {at: 8.5, force: $N$}]
  d:
    say: The middle portion carries the whole pull at the stated stress
    from: P = sigma_allow * pi * d**2 / 4
    is: sqrt(4 * P / (pi * sigma_allow))
    unit: mm
  sigma_e: {say: The end portions carry the same pull on the full section, is: 4 * P / (pi * D**2), unit: MPa}
  L_mid:
    say: The two ends make up the rest of the length, and their extension adds to that of the middle
    from: delta = sigma_e * (L - L_mid) / E + sigma_allow * L_mid / E
    is: (delta * E - sigma_e * L) / (sigma_allow - sigma_e)
    also: (delta * E - sigma_e * L) / (4 * P / (pi * d**2) - sigma_e)
    unit: mm
ask:
  d: {prompt: the diameter of the middle portion, marks: 2}
  L_mid: {prompt: the length of the middle portion, marks: 5}
slips:
  rigid-ends:
    instead: {L_mid: delta * E / sigma_allow}
    hint: The end portions stretch too, and supply part of the extension.
  ends-full-length:
    instead: {L_mid: (delta * E - sigma_e * L) / sigma_allow}
    hint: The ends are not as long as the whole bar. Take off the middle's length.
  length-of-ends:
    instead: {L_mid: L - L_mid}
    hint: That is the length of the two ends together. Check which portion your unknown stands for.
examples:
  - given: {P: 160 kN, sigma_allow: 150 N/mm^2, D: 6 cm, L: 400 mm, delta: 0.2 mm, E: 2.1e5 N/mm^2}
    expect: {d: 36.853 mm, L_mid: 207.3 mm}
