id: torsion.combined-hollow-formula
kind: formula
title: Hollow shaft under bending and torsion
level: 2
minutes: 9
symbols:
  M: [2, 20, kN*m]
  T: [3, 25, kN*m]
  D: [100, 160, mm]
  d: [50, 95, mm]
statement: >-
  A hollow round shaft of outside diameter {D} and inside diameter {d} carries a bending moment {M} and a torque {T}.
figure:
  draw:
    - bar: {segments: {length: [1, null], diameter: D, bore: d}, bend: M}
    - torque: {at: [0.2, 0], value: -T}
    - torque: {at: [0.8, 0], value: T}
derivation:
  - from: standard
    say: >-
      The bending stress and the shear stress are both greatest at the surface. The polar modulus is twice the section
      modulus
    is:
      - Z = pi * (D**4 - d**4) / (32 * D)
      - sigma = M / Z
      - tau = T / (2 * Z)
    marks: 1.5
  - from: standard
    say: For a normal stress with shear, the radius of Mohr's circle is the greatest shear stress
    is: >-
      tau_max = sqrt((sigma / 2)**2 + tau**2) = sqrt(M**2 + T**2) / (2 * Z) = 16 * D / (pi * (D**4 - d**4)) *
      sqrt(M**2 + T**2)
    marks: 1.5
  - from: standard
    say: The greatest principal stress is the centre of the circle plus its radius
    is: >-
      sigma_1 = sigma / 2 + tau_max = (M + sqrt(M**2 + T**2)) / (2 * Z) = 16 * D / (pi * (D**4 - d**4)) * (M +
      sqrt(M**2 + T**2))
    marks: 2
ask:
  sigma_1: {prompt: the greatest principal stress, unit: Pa, positive: tension}
  tau_max: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
agrees_with:
  - template: torsion.bending-principal-stresses
    symbols: {M: M, T: T, D: D, d: d}
    results: {sigma_1: sigma_1, tau_max: tau_max}
us_edition:
  symbols: {Z: S}
