id: torsion.hollow-versus-solid
title: Hollow and solid shafts of equal weight compared
level: 2
minutes: 14
draw:
  D_s: {range: [60, 250], step: 2, unit: mm}
  d: {range: [0.45 * D_s, 1.4 * D_s], step: 5, unit: mm}
statement: >
  A solid shaft of diameter {D_s} and a hollow shaft of bore {d} have the same material, length and cross-sectional area.
  They run at the same speed, each loaded to the same greatest shear stress.
figure:
  panels:
    - {section: {shape: round, diameter: D_s}, size: [100, 100]}
    - {section: {shape: round, diameter: [1.4 * d, $D$], bore: d}, size: [130, 130]}
steps:
  D: {say: The areas are equal, from: D**2 - d**2 = D_s**2, is: sqrt(D_s**2 + d**2), unit: mm}
  power_ratio: {say: At one speed and stress the power goes as the polar modulus, is: (D**4 - d**4) / (D * D_s**3), symbol: P_h/P_s}
  twist_ratio: {say: At one stress the twist $2\tau L/(GD)$ goes inversely as the diameter, is: D_s / D, symbol: \theta_h/\theta_s}
ask:
  D: {prompt: the outside diameter of the hollow shaft, marks: 2}
  power_ratio: {prompt: the power of the hollow shaft divided by that of the solid one, marks: 3}
  twist_ratio: {prompt: the twist of the hollow shaft divided by that of the solid one, marks: 2}
slips:
  polar-moments: {instead: {power_ratio: (D**4 - d**4) / D_s**4}, hint: At equal stress compare the polar moduli.}
  equal-torque: {instead: {twist_ratio: D_s**4 / (D**4 - d**4)}, hint: The stresses are equal and the torques are not.}
  inverted: {instead: {power_ratio: 1 / power_ratio, twist_ratio: 1 / twist_ratio}, hint: The hollow shaft goes on top.}
examples:
  - given: {D_s: 200 mm, d: 150 mm}
    expect: {D: 250 mm, power_ratio: 1.7, twist_ratio: 0.8}
