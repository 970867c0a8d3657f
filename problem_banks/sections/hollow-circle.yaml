id: sections.hollow-circle
title: Properties of a solid or hollow circle
level: 1
minutes: 8
draw:
  D: {range: [40, 300], step: 2, unit: mm}
  d: {range: [0.45 * D, 0.9 * D], step: 2, unit: mm, absent: 0.1}
valid: d < D
statement: A {if d == 0}solid {end}circular section has a diameter of {D}{if d != 0} and a concentric bore of {d}{end}.
figure:
  section: {shape: round, diameter: D, bore: d}
steps:
  I_xx: {say: The second moment about a diameter, is: pi * (D**4 - d**4) / 64, unit: mm^4}
  I_zz: {say: By the perpendicular-axis theorem two diameters add, is: 2 * I_xx, unit: mm^4}
  Z: {say: Divide by the distance to the extreme fibre, is: I_xx / (D / 2), unit: mm^3}
  k_xx: {say: The radius of gyration is the root of $I/A$, is: sqrt(4 * I_xx / (pi * (D**2 - d**2))), unit: mm}
ask:
  I_xx: {prompt: the second moment of area about a diameter, marks: 2}
  I_zz: {prompt: the polar second moment of area}
  Z: {prompt: the section modulus about a diameter}
  k_xx: {prompt: the radius of gyration about a diameter}
slips:
  polar-value: {instead: {I_xx: 2 * I_xx}, hint: That is the polar second moment.}
  moduli-subtracted: {when: d > 0, instead: {Z: pi * (D**3 - d**3) / 32}, hint: Subtract second moments and not moduli.}
  power-of-difference: {when: d > 0, instead: {I_xx: pi * (D - d)**4 / 64}, hint: Raise each diameter to the power first.}
examples:
  - given: {D: 40 mm, d: 20 mm}
    expect: {I_xx: 1.1781e5 mm^4, I_zz: 2.3562e5 mm^4, Z: 5890.5 mm^3, k_xx: 11.18 mm}
