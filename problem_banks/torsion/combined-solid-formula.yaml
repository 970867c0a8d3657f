id: torsion.combined-solid-formula
kind: formula
title: Solid shaft under bending and torsion
level: 2
minutes: 13
symbols:
  M: [2, 20, kN*m]
  T: [3, 25, kN*m]
  D: [50, 150, mm]
statement: >-
  A solid round shaft of diameter {D} carries a bending moment {M} and a torque {T}. Consider the point where the
  tension due to bending is greatest.
figure:
  draw:
    - bar: {segments: {length: [1, null], diameter: D}, bend: M}
    - torque: {at: [0.2, 0], value: -T}
    - torque: {at: [0.8, 0], value: T}
derivation:
  - from: standard
    say: >-
      The bending stress and the shear stress are both greatest at the surface. The polar modulus is twice the section
      modulus
    is:
      - Z = pi * D**3 / 32
      - sigma = M / Z
      - tau = T / (2 * Z)
    marks: 2
  - from: standard
    say: For a normal stress with shear, the radius of Mohr's circle is the greatest shear stress
    is: tau_max = sqrt((sigma / 2)**2 + tau**2) = sqrt(M**2 + T**2) / (2 * Z) = 16 / (pi * D**3) * sqrt(M**2 + T**2)
    marks: 2
  - from: standard
    say: The greatest principal stress is the centre of the circle plus its radius
    is: sigma_1 = sigma / 2 + tau_max = (M + sqrt(M**2 + T**2)) / (2 * Z) = 16 / (pi * D**3) * (M + sqrt(M**2 + T**2))
    marks: 2
  - say: The least principal stress is the centre less the radius, and is compressive
    is: sigma_2 = sigma / 2 - tau_max = 16 / (pi * D**3) * (M - sqrt(M**2 + T**2))
ask:
  sigma_1: {prompt: the greatest principal stress, unit: Pa, positive: tension}
  sigma_2: {prompt: the least principal stress, unit: Pa, positive: tension}
  tau_max: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
agrees_with:
  - template: torsion.bending-principal-stresses
    pin: {d: 0 mm}
    symbols: {M: M, T: T, D: D}
    results: {sigma_1: sigma_1, sigma_2: sigma_2, tau_max: tau_max}
us_edition:
  symbols: {Z: S}
