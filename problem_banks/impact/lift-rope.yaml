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
  The cage of a goods lift has a mass of {M=} and hangs at rest on {L=} of wire rope. The rope has {n=} wires, each of
  diameter {d=}, and a mass per unit length of {m_rope=}. A load of mass $m$ is dropped through {h=} on to the floor of
  the cage. The stress at the top of the rope, counting the weights of cage and rope, must not exceed {sigma_allow=}.
  Take the extra stress as uniform along the rope, and assume that all the work of the falling load is stored as the
  strain energy of that extra stress alone, with none lost in the blow. For the rope {E=}; take {g=}.
figure:
  alt: A cage on {L} of rope, with a load {h} above its floor.
  size: [130, 220]
  caption: Not to scale
  draw:
    - ground: [[1.2, 7], [-1.2, 7]]
    - line: [[0, 7], [0, 2.5]]
    - rect: {from: [-1, 0], to: [1, 2.5], fill: none}
    - rect: {from: [-0.5, 1], to: [0.5, 1.8], fill: light, label: $m$}
    - text: {at: [1, 1.2], label: "Cage, {M}", side: right}
    - dimension: {from: [-1, 0], to: [-0.5, 1], label: "{h}", side: left}
    - dimension: {from: [1, 2.5], to: [1.2, 7], label: "{L}", side: right}
steps:
  A: {say: "Only the wires carry load, so add their areas", is: n * pi * d**2 / 4, unit: mm^2}
  sigma_0:
    say: Before the drop, the top of the rope carries the weights of the cage and of all the rope below it
    figure:
      alt: The cage and the rope, cut at the top, hang by the rope's tension against their two weights.
      size: [90, 120]
      draw:
        - line: {through: [[0, 0], [0, -4]], stroke: thick}
        - rect: {from: [-0.8, -4], to: [0.8, -5.4], fill: light}
        - force: {at: [0, 0], value: [1, '$\sigma_0 A$'], angle: 90 deg, length: 30}
        - force: {at: [0, -1.2, 8, 0], value: [1, Rope's weight], length: 28}
        - force: {at: [0, -5.4], value: [1, Cage's weight], length: 30}
    is: (M + m_rope * L) * g / A
    unit: MPa
  s:
    say: The blow may use only what is left of the allowable stress
    symbol: '\sigma_{\mathrm{add}}'
    is: sigma_allow - sigma_0
    unit: MPa
  x: {say: "The extra stress is uniform, so Hooke's law gives the extra stretch", is: s * L / E, unit: mm}
  U:
    say: The extra tension grows from zero in step with the stretch, so it stores half its peak times that stretch
    is: s * A * x / 2
    unit: J
  m:
    say: >
      The steady tension takes up the work of the weights of cage and rope, so the load supplies just this energy, by
      falling through the drop and the extra stretch together
    from: m * g * (h + x) = U
    is: U / (g * (h + x))
    also: [E * A * x**2 / (2 * L * g * (h + x))]
    unit: kg
ask:
  sigma_0: {prompt: the stress at the top of the rope before the drop, marks: 3, magnitude: true}
  x: {prompt: the extra stretch when the stress reaches its limit, marks: 2}
  m: {prompt: the greatest mass that may be dropped, marks: 5}
slips:
  initial-stress-ignored:
    instead: {s: sigma_allow}
    hint: The rope is already stressed before the drop, so only part of the allowable stress is left for the blow.
  stretch-ignored:
    instead: {m: U / (g * h)}
    hint: The load goes on falling while the rope stretches, so it works through more than the drop.
  rope-mass-ignored:
    instead: {m_rope: 0}
    hint: The top of the rope carries the weight of the rope below it as well as the cage.
us_edition:
  replace:
    has a mass of {M=}: weighs {W_c=}
    '{M}': '{W_c}'
    a mass per unit length of {m_rope=}: a weight per unit length of {w=}
    A load of mass $m$: A load of weight $W$
    ; take {g=}: ''
    (M + m_rope * L) * g: (W_c + w * L)
    greatest mass: greatest weight
  draw:
    d: {choose: [0.054, 0.062, 0.072, 0.08], unit: in}
    W_c: {is: M * 9.80665 m/s^2, unit: lb}
    w: {is: m_rope * 9.80665 m/s^2, unit: lb/ft}
  steps:
    m: {symbol: W, from: m * (h + x) = U, is: U / (h + x), also: [E * A * x**2 / (2 * L * (h + x))], unit: lb}
  slips:
    stretch-ignored: {instead: {m: U / h}}
    rope-mass-ignored: {instead: {w: 0}}
  examples:
    - given: {h: 4 in, M: 250 lbm, L: 80 ft, m_rope: 0.6 lbm/ft, n: 49, d: 0.0625 in, sigma_allow: 15 ksi, E: 10000 ksi}
      expect: {sigma_0: 1982.3 psi, x: 1.2497 in, m: 232.93 lb}
examples:
  - given: {h: 10 cm, M: 100 kg, L: 25 m, m_rope: 0.9 kg/m, n: 49, d: 1.6 mm, sigma_allow: 90 N/mm^2, E: 70000 N/mm^2}
    expect: {sigma_0: 12.198 MPa, x: 27.787 mm, m: 84.951 kg}
