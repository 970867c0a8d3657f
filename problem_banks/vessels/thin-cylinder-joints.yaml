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
require: 30 MPa < min(sigma_h, sigma_l) and max(sigma_h, sigma_l) < 160 MPa
statement: >
  A closed boiler shell of inside diameter {d} is made of steel plate {t} thick and holds a gauge pressure of {p}. The
  efficiency of its lengthwise seam is {eta_l}, and that of its circumferential seams is {eta_c}. Use thin-wall theory
  with the bore as the diameter.
figure:
  panels:
    - cylinder: {radius: 1, seams: [Circumferential seam, Lengthwise seam]}
    - rings: {diameters: [d, [1.1 * d, null]], inside: p, wall: "{t}"}
      size: [120, 120]
steps:
  sigma_h0:
    say: In the solid plate, the two walls of a lengthwise cut hold the pressure on the projected area
    symbol: \sigma_{h,\text{plate}}
    is: p * d / (2 * t)
    unit: MPa
  sigma_h:
    say: The hoop stress acts across the lengthwise seam, where only the fraction $\eta_l$ of the plate is effective
    is: sigma_h0 / eta_l
    unit: MPa
  sigma_l0:
    say: In the solid plate, the thrust on an end gives half the hoop stress
    symbol: \sigma_{l,\text{plate}}
    is: sigma_h0 / 2
    unit: MPa
  sigma_l:
    say: The longitudinal stress acts across the circumferential seams, so it takes their efficiency
    is: sigma_l0 / eta_c
    unit: MPa
ask:
  sigma_h: {prompt: "the hoop stress, allowing for the seam that carries it", marks: 2, positive: tension}
  sigma_l: {prompt: "the longitudinal stress, allowing for the seam that carries it", marks: 2, positive: tension}
slips:
  seams-swapped:
    instead: {sigma_h: sigma_h0 / eta_c, sigma_l: sigma_l0 / eta_l}
    hint: A seam carries the stress that acts across it, not the stress that runs along it.
  multiplied:
    instead: {sigma_h: sigma_h0 * eta_l, sigma_l: sigma_l0 * eta_c}
    hint: A seam leaves less metal to carry the same force, so it raises the stress. Divide by the efficiency.
examples:
  - given: {d: 1500 mm, t: 15 mm, p: 1.6 MPa, eta_l: 85 percent, eta_c: 60 percent}
    expect: {sigma_h: 94.118 MPa, sigma_l: 66.667 MPa}
