id: impact.falling-weight
title: Weight falling on to a collar
level: 2
minutes: 12
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  A: {range: [600, 1500], step: 100, unit: mm^2}
  L: {range: [2, 5], step: 0.5, unit: m}
  W: {range: [3, 12], step: 1, unit: kN}
  h: {range: [10, 40], step: 5, unit: mm}
require: sigma < 280 MPa
statement: >
  A light steel bar, {L} long with an area of {A}, hangs from its top and has a rigid collar at its foot. A weight of {W} falls
  {h} on to the collar and does not bounce. No energy is lost. Include the work done while the bar stretches, and take {E=}.
figure:
  alt: A bar {L} long hangs from a ceiling, with a collar at its foot and a weight {h} above the collar.
  size: [150, 200]
  draw:
    - ground: [[1.4, 6], [-1.4, 6]]
    - rect: {from: [-0.12, 0], to: [0.12, 6], fill: light}
    - rect: {from: [-0.8, -0.2], to: [0.8, 0], fill: dark}
    - rect: {from: [-0.7, 1.5], to: [0.7, 2.3], fill: white}
    - note: {at: [-0.5, 2.0], label: "{W}", side: above-left}
    - dimension: {from: [-0.8, 0], to: [-0.7, 1.5], label: "{h}", side: left}
    - dimension: {from: [0.8, 0], to: [1.4, 6], label: "{L}", side: right}
steps:
  sigma_0: {say: The stress with the weight at rest, is: W / A, unit: MPa}
  sigma:
    say: The work done by the weight becomes strain energy. Take the positive root
    from: W * (h + sigma * L / E) = sigma**2 * A * L / (2 * E)
    is: sigma_0 * (1 + sqrt(1 + 2 * E * h / (sigma_0 * L)))
    unit: MPa
  delta: {say: Hooke's law gives the extension, is: sigma * L / E, unit: mm}
  U: {say: The energy is the work done by the weight, is: W * (h + delta), also: sigma**2 * A * L / (2 * E), unit: J}
ask:
  sigma: {prompt: the greatest stress, marks: 4, magnitude: true}
  delta: {prompt: the greatest extension, magnitude: true}
  U: {prompt: the greatest strain energy, marks: 2}
slips:
  stretch-ignored: {instead: {sigma: sqrt(2 * E * W * h / (A * L))}, hint: The weight goes on falling while the bar stretches.}
  sudden: {instead: {sigma: 2 * sigma_0}, hint: The weight is already moving when it meets the collar.}
  two-dropped: {instead: {h: h / 2}, hint: Strain energy is half the force times the extension.}
examples:
  - given: {W: 10 kN, h: 30 mm, L: 4 m, A: 1000 mm^2, E: 210 GPa}
    expect: {sigma: 187.76 MPa, delta: 3.5765 mm, U: 335.76 J}
