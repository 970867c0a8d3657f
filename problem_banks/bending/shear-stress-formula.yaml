id: bending.shear-stress-formula
kind: formula
title: Shear stress in a beam
level: 2
minutes: 18
symbols:
  V: [10, 100, kN]
  A: [10, 60, cm^2]
  y_bar: [40, 120, mm]
  I: [2000, 9000, cm^4]
  b: [10, 80, mm]
working:
  y: m
  M: N*m
  dx: [1, 2, mm]
statement: >-
  A section of a uniform beam, with second moment of area {I} about its neutral axis, carries a shear force {V}. At a
  certain level its width is {b}. The part of the section beyond that level has area {A}, and its centroid is {y_bar}
  from the neutral axis. The shear stress is uniform across the width.
paper: show
figure:
  alt: >-
    A section with the area {A} above a level of width {b} shaded. The centroid of that area is {y_bar} above the
    neutral axis.
  size: [130, 170]
  draw:
    - rect: {from: [-1, -2], to: [1, 2]}
    - rect: {from: [-1, 0.8], to: [1, 2], fill: light}
    - point: {at: [0, 1.4], label: 'Area {A}', side: left}
    - line: {through: [[-1.5, 0], [1.5, 0]], stroke: centre}
    - text: {at: [-1.5, 0], label: Neutral axis, side: left}
    - dimension: {from: [0, 0], to: [0, 1.4], label: '{y_bar}', side: right}
    - dimension: {from: [-1, 2], to: [1, 2], label: '{b}', side: above}
derivation:
  - from: equilibrium
    say: >-
      Take a short length {dx} of the beam. The shear force is the gradient of the moment, so if the moment is {M} at
      one end, at the other it is
    is: M_2 = M + V * dx
    marks: 1.5
  - from: standard
    say: The bending stresses at {y} from the neutral axis, on the two ends, are
    is:
      - sigma_1 = M * y / I
      - sigma_2 = M_2 * y / I
    marks: 1.5
  - from: definition
    say: Over the area beyond the level, the first moment about the neutral axis is
    is: area(y) = A * y_bar
    marks: 1.5
  - say: Consider the block beyond the level. The forces on its two ends differ by
    is: dF = area(sigma_2 - sigma_1) = V * dx / I * area(y) = V * dx * A * y_bar / I
    marks: 2.5
  - from: equilibrium
    say: >-
      Only shear on the block's inner face, {b} by {dx}, can balance this. An equal, complementary shear stress acts
      on the section
    solve: tau * b * dx = dF
    gives: tau = V * A * y_bar / (I * b)
    marks: 3
ask:
  tau: {prompt: the size of the shear stress at that level, unit: Pa, magnitude: true}
agrees_with:
  - template: bending.shear-i-section
    symbols: {V: V, A: B * t_f, y_bar: (D - t_f) / 2, I: I, b: t_w}
    results: {tau: tau_web}
