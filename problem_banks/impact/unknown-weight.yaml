id: impact.unknown-weight
title: Falling weight found from the stretch it causes
level: 2
minutes: 10
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  A: {range: [500, 1500], step: 100, unit: mm^2}
  L: {range: [2, 5], step: 0.5, unit: m}
  delta: {range: [0.0005 * L, 0.0011 * L], step: 0.1, unit: mm}
  h: {range: [5 * delta, 20 * delta], step: 5, unit: mm}
statement: >
  A light steel bar, {L} long with an area of {A}, hangs from its top. An unknown weight falls {h} on to a rigid collar at its foot,
  and the greatest extension is {delta}. No energy is lost. Take {E=}.
figure:
  alt: A bar {L} long hangs from a ceiling, with a collar at its foot and a weight {h} above the collar.
  size: [150, 200]
  draw:
    - ground: [[1.4, 6], [-1.4, 6]]
    - rect: {from: [-0.12, 0], to: [0.12, 6], fill: light}
    - rect: {from: [-0.8, -0.2], to: [0.8, 0], fill: dark}
    - rect: {from: [-0.7, 1.5], to: [0.7, 2.3], fill: white}
    - note: {at: [-0.5, 2.0], label: $W$, side: above-left}
    - dimension: {from: [-0.8, 0], to: [-0.7, 1.5], label: "{h}", side: left}
    - dimension: {from: [0.8, 0], to: [1.4, 6], label: "{L}", side: right}
steps:
  sigma: {say: Hooke's law gives the stress, is: E * delta / L, unit: MPa}
  W: {say: The work done by the weight becomes strain energy, from: W * (h + delta) = sigma * A * delta / 2, is: sigma * A * delta / (2 * (h + delta)), unit: kN}
ask:
  sigma: {prompt: the greatest stress, marks: 2, magnitude: true}
  W: {prompt: the weight, marks: 3}
slips:
  stretch-ignored: {instead: {W: sigma * A * delta / (2 * h)}, hint: The weight goes on falling while the bar stretches.}
  peak-force: {instead: {W: sigma * A}, hint: The peak force in the bar is far more than the weight.}
  half-left-out: {instead: {W: 2 * W}, hint: The force in the bar builds up from zero.}
examples:
  - given: {h: 30 mm, L: 4 m, A: 1000 mm^2, delta: 3.66 mm, E: 2e5 N/mm^2}
    expect: {sigma: 183 MPa, W: 9.9492 kN}
