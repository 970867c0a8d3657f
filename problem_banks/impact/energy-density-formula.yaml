id: impact.energy-density-formula
kind: formula
title: Strain energy per unit volume
level: 1
minutes: 5
symbols:
  sigma: [50, 250, MPa]
  V: [100, 900, cm^3]
  E: [70, 210, GPa]
working:
  e: ''
latex: {e: \varepsilon'}
statement: >-
  A linear elastic body of volume {V} and Young's modulus {E} carries a uniform normal stress {sigma} in one direction
  only.
derivation:
  - from: hooke
    say: The final strain is
    is: epsilon = sigma / E
    marks: 0.5
  - from: energy
    say: >-
      On a unit cube the stress is the force and the strain is the distance moved. The work is the area under the
      stress-strain line
    is: u = integral(E * e, e, 0, epsilon) = E * epsilon**2 / 2 = sigma**2 / (2 * E)
    marks: 1.5
  - say: The stress is uniform, so every unit of volume stores the same
    is: U = u * V = sigma**2 * V / (2 * E)
ask:
  u: {prompt: the strain energy per unit volume, unit: J/m^3}
  U: {prompt: the total strain energy, unit: J}
agrees_with:
  - template: impact.gradual-load
    symbols: {sigma: sigma, V: pi * d**2 * L / 4, E: E}
    results: {U: U, u: 4 * U / (pi * d**2 * L)}
