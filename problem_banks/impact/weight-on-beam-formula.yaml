id: impact.weight-on-beam-formula
kind: formula
title: Stress in a beam struck by a falling weight
level: 3
minutes: 13
symbols:
  W: [0.2, 2, kN]
  h: [0.3, 0.9, m]
  L: [2, 4, m]
  A: [20, 90, cm^2]
  E: [70, 210, GPa]
working:
  x: m
  d: [50, 100, mm]
  P: N
statement: >-
  A weight {W} falls through a height {h} on to the middle of a light, simply supported beam of span {L}. The beam has
  Young's modulus {E} and a rectangular section of area {A}. Its deflection is negligible compared with {h}, no energy
  is lost, and it stays elastic.
paper: show
figure:
  draw:
    - beam: {length: L, supports: {pin: 0, roller: L}}
    - rect: {from: [0.45 * L, h], to: [0.55 * L, h + 0.08 * L], fill: light, label: '{W}'}
    - dimension: {from: [0.5 * L, 0, 0, 4], to: [0.5 * L, h], label: '{h}', side: on}
derivation:
  - from: standard
    say: If the section is {d} deep
    is:
      - I = A * d**2 / 12
      - Z = 2 * I / d = A * d / 6
  - from: equilibrium
    say: >-
      Let {P} be the steady central load that would bend the beam as far as the blow does. Its moment {P * L / 4}
      causes the greatest stress
    solve: P * L / 4 = sigma_max * Z
    gives: P = 2 * sigma_max * A * d / (3 * L)
    marks: 1.5
  - from: energy
    say: The moment at {x} from a support is {P * x / 2}, and the two halves store equal energies. The depth cancels
    is: >-
      U = 2 * integral((P * x / 2)**2 / (2 * E * I), x, 0, L / 2) = P**2 * L**3 / (96 * E * I) = sigma_max**2 * A * L
      / (18 * E)
    marks: 3
  - from: energy
    say: The weight loses {W * h}, and all of this is stored
    solve: U = W * h
    gives: sigma_max = sqrt(18 * W * E * h / (A * L))
    above: 0
    marks: 1.5
ask:
  sigma_max: {prompt: the greatest bending stress, unit: Pa, magnitude: true}
agrees_with:
  - template: impact.weight-on-beam
    symbols: {W: W, h: h + delta_max, L: L, A: b * d, E: E}
    results: {sigma_max: sigma_max}
us_edition:
  symbols: {Z: S}
