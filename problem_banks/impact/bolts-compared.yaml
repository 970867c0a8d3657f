id: impact.bolts-compared
title: Which of two bolts absorbs more energy
level: 3
minutes: 15
draw:
  D: {choose: [16, 20, 24, 30], unit: mm}
  d: {is: 0.84 * D, unit: mm, round: 0.1}
  L_t: {range: [10, 30], step: 5, unit: mm}
  L_s: {range: [60, 200], step: 10, unit: mm}
  sigma_y: {choose: [240, 300, 340, 420, 480, 640], unit: MPa}
  E: {choose: [200, 205, 210], unit: GPa}
valid: d <= D
statement: >
  Two steel bolts of the same length are compared for a shock load in tension. Bolt A has a shank {D} in diameter and {L_s} long, and
  a threaded length of {L_t} with a root diameter of {d}. Bolt B has the root diameter throughout. Each may be loaded until its
  greatest stress is {sigma_y}. Ignore the thread ridges and stress concentration, and take {E=}.
figure:
  layout: column
  panels:
    - {bar: {segments: [{length: L_s, diameter: D}, {length: L_t, diameter: d}], thickness: 30}, caption: Bolt A}
    - {bar: {segments: {length: L_s + L_t, diameter: d}, thickness: 25}, caption: Bolt B}
steps:
  A_D: {say: Area of the shank, is: pi * D**2 / 4, unit: mm^2}
  A_d: {say: Area at the root, is: pi * d**2 / 4, unit: mm^2}
  P_max: {say: The smaller area limits the pull in both bolts, is: sigma_y * A_d, unit: kN}
  U_A: {say: Add the energies of shank and thread, is: P_max**2 * (L_s / A_D + L_t / A_d) / (2 * E), unit: J}
  U_B: {say: Bolt B is fully stressed throughout, is: P_max**2 * (L_s + L_t) / (2 * E * A_d), unit: J}
  gain: {say: The excess as a share of bolt A's energy, is: (U_B - U_A) / U_A, unit: percent}
ask:
  P_max: {prompt: the greatest elastic pull, magnitude: true}
  U_A: {prompt: the greatest elastic strain energy of bolt A, marks: 3}
  U_B: {prompt: the greatest elastic strain energy of bolt B, marks: 2}
  gain: {prompt: the percentage by which the energy of bolt B exceeds that of bolt A}
slips:
  all-at-yield: {instead: {U_A: sigma_y**2 * (A_D * L_s + A_d * L_t) / (2 * E)}, hint: The shank is less stressed than the thread.}
  shank-area: {instead: {P_max: sigma_y * A_D}, hint: The smallest section yields first.}
  against-the-other: {instead: {gain: (U_B - U_A) / U_B}, hint: Compare with the energy of bolt A.}
examples:
  - given: {D: 0.875 in, d: 0.731 in, L_s: 2 in, L_t: 0.25 in, sigma_y: 44 ksi, E: 29000 ksi}
    expect: {P_max: 82.142 kN, U_A: 2.6051 J, U_B: 3.5613 J, gain: 36.705 percent}
