id: bending.shear-i-section-formula
kind: formula
title: Shear stress in an I-section
level: 2
minutes: 13
symbols:
  V: [10, 100, kN]
  B: [120, 200, mm]
  D: [280, 320, mm]
  b: [10, 25, mm]
  d: [220, 270, mm]
  I: [8000, 20000, cm^4]
working:
  y: m
statement: >-
  A symmetrical I-section has flanges {B} wide, an overall depth {D}, and a web {b} thick and {d} deep between the
  flanges. Its second moment of area is {I}, and it carries a shear force {V} along the web. At each level the shear
  stress parallel to the web, the only one considered, is taken as uniform across the width. Leave {I} as a symbol: do
  not write it in terms of the dimensions.
figure:
  draw:
    - section: {shape: i, width: B, depth: D, flange: [(D - d) / 2, null], web: b, axes: neutral}
    - dimension: {from: [B, (D - d) / 2], to: [B, (D + d) / 2], label: '{d}', side: right}
derivation:
  - from: definition
    say: The first moment of one flange about the neutral axis is
    is: Q_f = integral(B * y, y, d / 2, D / 2) = B * (D**2 - d**2) / 8
    marks: 2
  - from: standard
    say: Just inside the flange the width in the shear formula is {B}
    is: tau_flange = V * Q_f / (I * B) = V * (D**2 - d**2) / (8 * I)
  - say: Just inside the web the first moment is the same but the width is {b}, so the stress jumps
    is: tau_web = V * Q_f / (I * b) = V * B * (D**2 - d**2) / (8 * I * b)
  - say: The first moment is greatest at the neutral axis, where half the web adds to it
    is: Q = Q_f + integral(b * y, y, 0, d / 2) = (B * (D**2 - d**2) + b * d**2) / 8
    marks: 2
  - say: So the greatest stress is
    is: tau_max = V * Q / (I * b) = V * (B * (D**2 - d**2) + b * d**2) / (8 * I * b)
ask:
  tau_flange: {prompt: the shear stress in the flange where it meets the web, unit: Pa, magnitude: true}
  tau_web: {prompt: the shear stress in the web where it meets the flange, unit: Pa, magnitude: true}
  tau_max: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
agrees_with:
  - template: bending.shear-i-section
    symbols: {V: V, B: B, D: D, b: t_w, d: D - 2 * t_f, I: I}
    results: {tau_flange: tau_flange, tau_web: tau_web, tau_max: tau_max}
