id: impact.lift-rope
title: Greatest load that may be dropped into a lift cage
level: 3
minutes: 18
draw:
  n: {choose: [37, 42, 49, 61]}
  d: {choose: [1.4, 1.6, 1.8, 2], unit: mm}
  m_rope: {is: 6900 kg/m^3 * n * d**2, unit: kg/m, figures: 2}
  M: {range: [100, 400], step: 25, unit: kg}
  L: {range: [20, 50], step: 5, unit: m}
  h: {range: [50, 200], step: 25, unit: mm}
  sigma_allow: {range: [90, 150], step: 10, unit: MPa}
  E: {range: [70, 100], step: 10, unit: GPa}
  g: 9.81 m/s^2
valid: sigma_0 < sigma_allow
require: 0.1 < sigma_0 / sigma_allow < 0.5
statement: >
  A lift cage of mass {M} hangs at rest on {L} of rope, made of {n} wires of diameter {d} and with a mass of {m_rope}. A load is
  dropped {h} on to the cage floor. The stress at the top of the rope must not exceed {sigma_allow}. Take the extra stress as
  uniform, and assume that all the work of the falling load goes into the extra stretch. For the rope {E=}; take {g=}.
figure:
  alt: A cage on {L} of rope, with a load {h} above its floor.
  size: [130, 200]
  draw:
    - ground: [[1.2, 7], [-1.2, 7]]
    - line: [[0, 7], [0, 2.5]]
    - rect: {from: [-1, 0], to: [1, 2.5], fill: none}
    - rect: {from: [-0.5, 1], to: [0.5, 1.8], fill: light, label: $m$}
    - dimension: {from: [-1, 0], to: [-0.5, 1], label: "{h}", side: left}
    - dimension: {from: [1, 2.5], to: [1.2, 7], label: "{L}", side: right}
steps:
  A: {say: Area of the wires, is: n * pi * d**2 / 4, unit: mm^2}
  sigma_0: {say: The top carries the cage and the rope, is: (M + m_rope * L) * g / A, unit: MPa}
  s: {say: The stress left for the blow, is: sigma_allow - sigma_0, unit: MPa}
  x: {say: The extra stretch at this stress, is: s * L / E, unit: mm}
  m: {say: The work of the load goes into the extra stretch, from: m * g * (h + x) = s * A * x / 2, is: s * A * x / (2 * g * (h + x)), unit: kg}
ask:
  sigma_0: {prompt: the stress at the top of the rope before the drop, marks: 3, magnitude: true}
  x: {prompt: the extra stretch when the stress reaches its limit, marks: 2}
  m: {prompt: the greatest mass that may be dropped, marks: 5}
slips:
  initial-stress-ignored: {instead: {s: sigma_allow}, hint: The rope is already stressed before the drop.}
  stretch-ignored: {instead: {m: m * (h + x) / h}, hint: The load goes on falling while the rope stretches.}
  rope-mass-ignored: {instead: {m_rope: 0}, hint: The top of the rope carries the rope too.}
examples:
  - given: {h: 10 cm, M: 100 kg, L: 25 m, m_rope: 0.9 kg/m, n: 49, d: 1.6 mm, sigma_allow: 90 N/mm^2, E: 70000 N/mm^2}
    expect: {sigma_0: 12.198 MPa, x: 27.787 mm, m: 84.951 kg}
