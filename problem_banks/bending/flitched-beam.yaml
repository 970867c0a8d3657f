id: bending.flitched-beam
title: Timber beam with two steel plates
level: 3
minutes: 22
draw:
  b: {range: [120, 200], step: 10, unit: mm}
  d: {range: [1.5 * b, 2 * b], step: 10, unit: mm}
  b_s: {range: [0.6 * b, b], step: 10, unit: mm}
  t: {choose: [8, 10, 12], unit: mm}
  sigma_w: {range: [6, 9], step: 0.5, unit: MPa}
  E_s: {choose: [200, 210], unit: GPa}
  E_w: {choose: [10, 12, 14], unit: GPa}
statement: >
  A timber beam, {b} wide and {d} deep, is strengthened by two steel plates, each {b_s} by {t}, fixed so as to bend
  with it. They are either (a) laid flat on the top and bottom, or (b) stood on the two sides, centred on mid-depth.
  In each case the timber just reaches its allowable stress of {sigma_w}. Take {E_s=} for the steel and {E_w=} for the
  timber.
figure:
  alt: A timber section {b} by {d}, with plates on its top and bottom in (a) and on its sides in (b).
  panels:
    - caption: (a)
      size: [110, 150]
      draw:
        - section: {shape: rectangle, width: b, depth: d}
        - rect: {from: [(b - b_s) / 2, -t], to: [(b + b_s) / 2, 0], fill: dark}
        - rect: {from: [(b - b_s) / 2, d], to: [(b + b_s) / 2, d + t], fill: dark}
    - caption: (b)
      size: [110, 150]
      draw:
        - section: {shape: rectangle, width: b, depth: d}
        - rect: {from: [-t, (d - b_s) / 2], to: [0, (d + b_s) / 2], fill: dark}
        - rect: {from: [b, (d - b_s) / 2], to: [b + t, (d + b_s) / 2], fill: dark}
steps:
  m: {say: "At equal strain the stresses are in the modular ratio", is: "E_s / E_w"}
  I_w: {say: "The second moment of the timber", is: "b * d**3 / 12", unit: mm^4}
  I_a: {say: "The second moment of the plates in (a)", is: "b_s * ((d + 2 * t)**3 - d**3) / 12", unit: mm^4}
  sigma_tb: {say: "In (a) the steel lies further out than the timber", is: "m * sigma_w * (d + 2 * t) / d", unit: MPa}
  M_tb: {say: "Transform the steel into timber for (a)", is: "sigma_w * (I_w + m * I_a) / (d / 2)", unit: kN*m}
  I_b: {say: "The second moment of the plates in (b)", is: "2 * t * b_s**3 / 12", unit: mm^4}
  sigma_side: {say: "In (b) the steel reaches half its own depth from the axis", is: "m * sigma_w * b_s / d", unit: MPa}
  M_side: {say: "Transform the steel into timber for (b)", is: "sigma_w * (I_w + m * I_b) / (d / 2)", unit: kN*m}
ask:
  sigma_tb: {prompt: "the greatest steel stress in (a)", marks: 2, magnitude: true}
  M_tb: {prompt: "the moment of resistance in (a)", marks: 3}
  sigma_side: {prompt: "the greatest steel stress in (b)", marks: 2, magnitude: true}
  M_side: {prompt: "the moment of resistance in (b)", marks: 3}
slips:
  same-distance:
    instead: {sigma_tb: m * sigma_w, sigma_side: m * sigma_w}
    hint: Strain grows with the distance from the neutral axis.
  not-transformed:
    instead: {I_a: I_a / m, I_b: I_b / m}
    hint: Steel counts as more timber by the modular ratio.
  one-plate:
    instead: {I_a: I_a / 2, I_b: I_b / 2}
    hint: There are two plates.
examples:
  - given: {b: 6 cm, d: 8 cm, b_s: 6 cm, t: 5 mm, sigma_w: 8 N/mm^2, E_s: 210 kN/mm^2, E_w: 14 kN/mm^2}
    expect: {sigma_tb: 135 MPa, M_tb: 3.767 kN*m, sigma_side: 90 MPa, M_side: 1.052 kN*m}
