id: torsion.equivalent-moments-formula
kind: formula
title: Equivalent bending moment and equivalent torque
level: 2
minutes: 18
symbols:
  M: [2, 20, kN*m]
  T: [3, 25, kN*m]
working:
  D: [50, 150, mm]
statement: A section of a round shaft carries a bending moment {M} and a torque {T} together.
figure:
  draw:
    - bar: {segments: {length: [1, null], diameter: [0.1, null]}, bend: M}
    - torque: {at: [0.2, 0], value: -T}
    - torque: {at: [0.8, 0], value: T}
derivation:
  - from: standard
    say: >-
      The bending stress and the shear stress are both greatest at the surface. For a diameter {D}, the polar modulus
      is twice the section modulus
    is:
      - Z = pi * D**3 / 32
      - sigma = M / Z
      - tau = T / (2 * Z)
    marks: 2
  - from: standard
    say: For a normal stress with shear, the radius of Mohr's circle is the greatest shear stress
    is: tau_max = sqrt((sigma / 2)**2 + tau**2) = sqrt(M**2 + T**2) / (2 * Z)
    marks: 2
  - from: standard
    say: The greatest principal stress is the centre of the circle plus its radius
    is: sigma_1 = sigma / 2 + tau_max = (M + sqrt(M**2 + T**2)) / (2 * Z)
    marks: 2
  - from: definition
    say: The equivalent bending moment, acting alone, gives this same principal stress
    solve: M_e / Z = sigma_1
    gives: M_e = (M + sqrt(M**2 + T**2)) / 2
    marks: 2
  - from: definition
    say: The equivalent torque, acting alone, gives the same greatest shear stress
    solve: T_e / (2 * Z) = tau_max
    gives: T_e = sqrt(M**2 + T**2)
    marks: 2
ask:
  M_e: {prompt: the bending moment that alone would give the same greatest principal stress, unit: N*m}
  T_e: {prompt: the torque that alone would give the same greatest shear stress, unit: N*m}
agrees_with:
  - template: torsion.equivalent-moment-design
    symbols: {M: M, T: T}
    results: {M_e: M_e, T_e: T_e}
us_edition:
  symbols: {Z: S}
