id: combined.axial-and-torsion-formula
kind: formula
title: Greatest stresses in a shaft under tension and torsion
subtopic: combined-loading
level: 2
minutes: 9
symbols:
  P: [40, 400, kN]
  T: [1, 10, kN*m]
  D: [50, 120, mm]
statement: A solid round shaft of diameter {D} carries an axial pull {P} and a torque {T}.
figure:
  bar: {segments: {length: [1, null], diameter: D}, pull: P, twist: T, thickness: 36}
derivation:
  - from: standard
    say: At the surface the pull gives a normal stress, and the torsion formula gives a shear stress
    is:
      - sigma = P / (pi * D**2 / 4) = 4 * P / (pi * D**2)
      - tau = T * (D / 2) / (pi * D**4 / 32) = 16 * T / (pi * D**3)
    marks: 2
  - from: standard
    say: The greatest shear stress is the radius of Mohr's circle
    is: tau_max = sqrt((sigma / 2)**2 + tau**2) = 2 * sqrt(P**2 * D**2 + 64 * T**2) / (pi * D**3)
    marks: 2
  - say: The greatest tension is the centre of the circle plus its radius
    is: sigma_1 = sigma / 2 + tau_max = 2 * (P * D + sqrt(P**2 * D**2 + 64 * T**2)) / (pi * D**3)
ask:
  tau_max: {prompt: the greatest shear stress in the shaft, unit: Pa, magnitude: true}
  sigma_1: {prompt: the greatest principal stress, unit: Pa, positive: tension}
agrees_with:
  - template: combined.axial-and-torsion
    when: d == 0 and P > 0
    symbols: {P: P, T: T, D: D}
    results: {tau_max: tau_max, sigma_1: sigma_1}
