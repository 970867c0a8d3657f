id: axial.bolt-and-tube
title: Tightening a nut on a rod through a tube
level: 3
minutes: 16
draw:
  rod: {table: steels}
  tube: {table: metals}
  E_r: rod.E
  E_t: tube.E
  d_r: {choose: [16, 20, 24], unit: mm}
  d_t: {range: [d_r + 3 mm, d_r + 8 mm], step: 1, unit: mm}
  D_t: {range: [d_t + 6 mm, d_t + 14 mm], step: 2, unit: mm}
  L: {range: [600, 1200], step: 100, unit: mm}
  P_0: {range: [6, 24], step: 2, unit: kN}
  pitch: {choose: [1.5, 2, 2.5], unit: mm}
  turns: {choose: [0.125, 0.25, 0.5]}
valid: d_t < D_t
require: [sigma_r + dsigma_r < 200 MPa, sigma_t + dsigma_t < 120 MPa]
statement: >
  {rod.name | A} rod of diameter {d_r} ({E_r=}) passes through {tube.name | a} tube, {D_t} outside, {d_t} inside and {L}
  long ({E_t=}), closed by thin rigid washers. Nuts on the rod are tightened until the tube carries {P_0}. One nut is then
  given a further {turns} of a turn; a full turn advances it {pitch}. Take the rod's full diameter, and the tube's
  length, as effective.
figure:
  sleeve: {length: L, rod: d_r, bore: d_t, tube: D_t, ends: nuts}
steps:
  A_r: {say: Area of the rod, is: pi * d_r**2 / 4, unit: mm^2}
  A_t: {say: Area of the tube, is: pi * (D_t**2 - d_t**2) / 4, unit: mm^2}
  sigma_r: {say: The tension in the rod equals the compression in the tube, is: P_0 / A_r, unit: MPa}
  sigma_t: {say: The initial stress in the tube, is: P_0 / A_t, unit: MPa}
  N:
    say: The nut's advance is the rod's extra stretch plus the tube's extra shortening
    from: turns * pitch = N * L / (A_r * E_r) + N * L / (A_t * E_t)
    is: turns * pitch / (L / (A_r * E_r) + L / (A_t * E_t))
    unit: kN
  dsigma_r: {say: The extra stress in the rod, is: N / A_r, unit: MPa}
  dsigma_t: {say: The same extra force acts on the tube, is: dsigma_r * A_r / A_t, unit: MPa}
ask:
  sigma_r: {prompt: the initial stress in the rod, magnitude: true}
  sigma_t: {prompt: the initial stress in the tube, magnitude: true}
  dsigma_r: {prompt: the increase of stress in the rod from the further turning, marks: 4, magnitude: true}
  dsigma_t: {prompt: the increase of stress in the tube from the further turning, magnitude: true}
slips:
  rigid-tube: {instead: {dsigma_r: E_r * turns * pitch / L}, hint: The tube shortens as the rod stretches.}
  full-turn: {instead: {N: N / turns}, hint: The nut makes only part of a turn.}
  final-stresses: {instead: {N: N + P_0}, hint: Only the increases are asked for.}
examples:
  - given: {d_r: 20 mm, D_t: 30 mm, d_t: 25 mm, L: 800 mm, P_0: 20 kN, pitch: 2.5 mm, turns: 0.25, E_r: 2e5 N/mm^2, E_t: 2e5 N/mm^2}
    expect: {sigma_r: 63.662 MPa, sigma_t: 92.599 MPa, dsigma_r: 63.657 MPa, dsigma_t: 92.593 MPa}
