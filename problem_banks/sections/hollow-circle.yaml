id: sections.hollow-circle
title: Properties of a solid or hollow circle
level: 1
minutes: 8
draw:
  D: {range: [40, 320], step: 2, unit: mm}
  d: {range: [0.45 * D, 0.9 * D], step: 2, unit: mm, absent: 0.08}
valid: d < D
statement: >
  {if d == 0}A solid circular section has a diameter of {D=}.{else}A hollow circular section has an outside diameter of
  {D=} and a concentric bore of diameter {d=}.{end}
figure:
  section: {shape: round, diameter: D, bore: d, axes: x}
steps:
  I_xx:
    say: >-
      Use the standard result for a circle about a diameter{if d > 0}, and subtract the bore, which has the same
      centre{end}
    is: pi * (D**4 - d**4) / 64
    unit: mm^4
  I_zz:
    say: By the perpendicular-axis theorem, the equal second moments about two perpendicular diameters add
    is: 2 * I_xx
    unit: mm^4
  y_max: {say: 'The fibres furthest from $x\text{–}x$ are at the top and bottom of the section', is: D / 2, unit: mm}
  Z:
    say: The section modulus is the second moment over the distance to those fibres
    is: I_xx / y_max
    unit: mm^3
    also: [I_zz / D]
  A: {say: The radius of gyration needs the area of the material, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  k_xx: {say: The radius of gyration is defined by $I = Ak^2$, is: sqrt(I_xx / A), unit: mm}
ask:
  I_xx: {prompt: 'the second moment of area about the diameter $x\text{–}x$', marks: 2}
  I_zz: {prompt: the polar second moment of area about the centre}
  Z: {prompt: 'the section modulus about $x\text{–}x$'}
  k_xx: {prompt: 'the radius of gyration about $x\text{–}x$'}
slips:
  polar-value:
    instead: {I_xx: 2 * I_xx}
    hint: The factor $\pi/32$ gives the polar second moment. That about a diameter is half as much.
  moduli-subtracted:
    when: d > 0
    instead: {Z: pi * (D**3 - d**3) / 32}
    hint: >-
      Second moments can be subtracted, but section moduli cannot. Find $I$ first, then divide by the distance to the
      outer fibre.
  power-of-difference:
    when: d > 0
    instead: {I_xx: pi * (D - d)**4 / 64}
    hint: Raise each diameter to the fourth power before subtracting.
us_edition:
  symbols: {Z: S}
examples:
  - given: {D: 40 mm, d: 20 mm}
    expect: {I_xx: 1.1781e5 mm^4, I_zz: 2.3562e5 mm^4, Z: 5890.5 mm^3, k_xx: 11.18 mm}
