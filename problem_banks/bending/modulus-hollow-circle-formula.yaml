id: bending.modulus-hollow-circle-formula
kind: formula
title: Section modulus of a tubular beam
level: 1
minutes: 5
symbols:
  D: [100, 160, mm]
  d: [50, 95, mm]
working:
  r: m
statement: A tube of outside diameter {D} and inside diameter {d} bends about a diameter.
figure:
  section: {shape: round, diameter: D, bore: d, axes: neutral}
derivation:
  - from: definition
    say: Sum thin rings of radius {r} and area $2\pi r\,\mathrm{d}r$ for the polar second moment
    is: J = integral(2 * pi * r**3, r, d / 2, D / 2) = pi * (D**4 - d**4) / 32
  - from: standard
    say: By the perpendicular axis theorem {J} is the sum of the second moments about two diameters, which are equal
    is: I = J / 2 = pi * (D**4 - d**4) / 64
  - from: definition
    say: Divide by the distance to the extreme fibre
    is:
      - y_max = D / 2
      - Z = I / y_max = pi * (D**4 - d**4) / (32 * D)
ask:
  Z: {prompt: the section modulus, unit: m^3}
agrees_with:
  - template: bending.pipe-central-load
    symbols: {D: D, d: d}
    results: {Z: M_max / sigma}
us_edition:
  symbols: {Z: S}
