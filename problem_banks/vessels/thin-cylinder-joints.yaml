id: vessels.thin-cylinder-joints
title: Stresses at the seams of a built-up thin cylinder
level: 1
minutes: 7
draw:
  d: {range: [1000, 2400], step: 100, unit: mm}
  t: {choose: [12, 15, 18, 20, 25], unit: mm}
  p: {range: [0.8, 2.4], step: 0.2, unit: MPa, us: psi}
  eta_l: {range: [75, 95], step: 5, unit: percent}
  eta_c: {range: [45, 70], step: 5, unit: percent}
require: max(sigma_h, sigma_l) < 180 MPa
statement: >
  A closed boiler shell of bore {d} is made of plate {t} thick and holds a gauge pressure of {p}. Its lengthwise seam has an
  efficiency of {eta_l}, and its circumferential seams one of {eta_c}. Use thin-wall theory with the bore as the diameter.
figure:
  draw:
    - vessel: {diameter: d, length: [3 * d, null], wall: t, pressure: p}
    - line: {through: [[0, -0.25 * d], [3 * d, -0.25 * d]], stroke: dashed}
    - line: {through: [[2.4 * d, -d / 2], [2.4 * d, d / 2]], stroke: dashed}
    - note: {at: [d, -0.25 * d], label: Lengthwise seam, side: below}
    - note: {at: [2.4 * d, 0.3 * d], label: Circumferential seam, side: above}
steps:
  sigma_h: {say: The lengthwise seam carries the hoop stress, is: p * d / (2 * t * eta_l), unit: MPa}
  sigma_l: {say: The circumferential seams carry the longitudinal stress, is: p * d / (4 * t * eta_c), unit: MPa}
ask:
  sigma_h: {prompt: "the hoop stress, allowing for the seam that carries it", marks: 2, positive: tension}
  sigma_l: {prompt: "the longitudinal stress, allowing for the seam that carries it", marks: 2, positive: tension}
slips:
  seams-swapped: {instead: {eta_l: eta_c, eta_c: eta_l}, hint: A seam carries the stress that acts across it.}
  multiplied: {instead: {eta_l: 1 / eta_l, eta_c: 1 / eta_c}, hint: A seam weakens the plate and so raises the stress.}
examples:
  - given: {d: 1500 mm, t: 15 mm, p: 1.6 MPa, eta_l: 85 percent, eta_c: 60 percent}
    expect: {sigma_h: 94.118 MPa, sigma_l: 66.667 MPa}
