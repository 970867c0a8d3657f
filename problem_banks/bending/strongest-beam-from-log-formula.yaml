id: bending.strongest-beam-from-log-formula
kind: formula
title: The strongest beam that can be cut from a log
level: 2
minutes: 9
symbols:
  D: [200, 600, mm]
working:
  u: [50, 150, mm]
latex: {Z1: Z'}
statement: >-
  A beam of rectangular section, {b} wide and {d} deep, is to be sawn from a round log of diameter {D} so that it is
  as strong as possible in bending.
figure:
  alt: A rectangle {b} wide and {d} deep with its corners on a circle of diameter {D}.
  size: [170, 170]
  draw:
    - circle: {radius: 1}
    - rect: {from: [-0.62, -0.785], to: [0.62, 0.785], fill: light}
    - diameter: {value: [2, '{D}'], angle: 51.7 deg}
    - dimension: {from: [-0.62, -0.785], to: [0.62, -0.785], label: '{b}'}
    - dimension: {from: [0.62, -0.785], to: [0.62, 0.785], label: '{d}', side: right}
derivation:
  - from: geometry
    say: The corners lie on the circle, so the diagonal is a diameter. A beam of width {u} has depth
    is: h(u) = sqrt(D**2 - u**2)
  - from: standard
    say: For a given allowed stress, strength is in proportion to the section modulus
    is: Z(u) = u * h**2 / 6 = (u * D**2 - u**3) / 6
  - from: condition
    say: The modulus is greatest where its gradient is zero; the second derivative is negative there
    is: Z1(u) = derivative(Z, u) = (D**2 - 3 * u**2) / 6
    solve: Z1(b) = 0
    gives: b = D / sqrt(3)
    above: 0
    marks: 2
  - say: The depth is then
    is: d = h(b) = sqrt(D**2 - D**2 / 3) = D * sqrt(2 / 3)
ask:
  b: {prompt: the width, unit: m}
  d: {prompt: the depth, unit: m}
agrees_with:
  - template: bending.strongest-beam-from-log
    symbols: {D: D}
    results: {b: b, d: d}
us_edition:
  symbols: {Z: S}
