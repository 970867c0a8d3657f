id: axial.cable-stress
title: Stress in two cables that hold a weight, and the safe load
level: 1
minutes: 12
draw:
  alpha: {range: [25, 45], step: 5, unit: deg}
  beta: {range: [50, 70], step: 5, unit: deg}
  d_1: {choose: [6, 8, 10, 12], unit: mm}
  d_2: {choose: [8, 10, 12, 14], unit: mm}
  W: {range: [3, 15], step: 0.5, unit: kN}
  sigma_allow: {range: [140, 220], step: 10, unit: MPa}
require: ["30 MPa < max(sigma_1, sigma_2) < 0.9 * sigma_allow", abs(sigma_1 / sigma_2 - 1) > 0.08]
statement: >
  A weight of {W} hangs from a ring B, which is held by two solid steel wires. AB has a diameter {d_1=} and slopes at
  {alpha=} to the horizontal. BC has a diameter {d_2=} and slopes at {beta=}. Ignore the weight of the wires and any
  change in their slopes.
figure:
  alt: A weight {W} hangs from B. Wires run up from B to the ceiling, at {alpha} to A on the left and {beta} to C.
  size: [300, 130]
  points: {B: [0, 0], A: [-1 / tan(alpha), 1], C: [1 / tan(beta), 1]}
  draw:
    - ground: [[1 / tan(beta) + 0.25, 1], [-1 / tan(alpha) - 0.25, 1]]
    - line: {through: [A, B], stroke: thick, label: "Ø{d_1}", side: above-right}
    - line: {through: [B, C], stroke: thick, label: "Ø{d_2}", side: right}
    - angle: {at: B, from: 180 deg, to: 180 deg - alpha, label: "{alpha}", reference: true, radius: 40}
    - angle: {at: B, to: beta, label: "{beta}", reference: true}
    - force: {at: B, value: W}
    - point: {at: A, side: below-left}
    - point: {at: B, mark: ring, side: below-left}
    - point: {at: C, side: below-right}
steps:
  T_1:
    say: >-
      Cut both wires and balance the ring under the weight and the tensions, $T_1$ in AB and $T_2$ in BC. Resolve
      horizontally and vertically, then eliminate $T_2$
    figure:
      body:
        shape: knot
        weight: W
        forces:
          - {value: [1, $T_1$], angle: 180 deg - alpha, slope: "{alpha}"}
          - {value: [1, $T_2$], angle: beta, slope: "{beta}"}
    from: [T_1 * cos(alpha) = T_2 * cos(beta), T_1 * sin(alpha) + T_2 * sin(beta) = W]
    is: W * cos(beta) / sin(alpha + beta)
    unit: kN
  sigma_1: {say: "The stress in AB is its tension over its area, $\\pi d^2/4$", is: 4 * T_1 / (pi * d_1**2), unit: MPa}
  T_2: {say: The horizontal equation gives the other tension, is: T_1 * cos(alpha) / cos(beta), unit: kN}
  sigma_2:
    say: BC carries it on its own area
    is: 4 * T_2 / (pi * d_2**2)
    also: sigma_1 * (d_1 / d_2)**2 * cos(alpha) / cos(beta)
    unit: MPa
  W_safe:
    say: >-
      Both stresses grow in proportion to the weight, and {if sigma_1 > sigma_2}AB{else}BC{end} reaches the limit first
    is: W * sigma_allow / max(sigma_1, sigma_2)
    unit: kN
ask:
  sigma_1: {prompt: the tensile stress in AB, marks: 3, magnitude: true}
  sigma_2: {prompt: the tensile stress in BC, marks: 2, magnitude: true}
  W_safe: {prompt: "the greatest weight that may hang there if neither stress is to exceed {sigma_allow}", marks: 2}
slips:
  angles-from-vertical:
    instead: {alpha: 90 deg - alpha, beta: 90 deg - beta}
    hint: The angles are measured from the horizontal, so the sines give the vertical components.
  half-each:
    instead: {T_1: W / (2 * sin(alpha)), T_2: W / (2 * sin(beta))}
    hint: The wires slope differently, so they do not hold half the weight each. Resolve horizontally too.
  lesser-stress:
    instead: {W_safe: "W * sigma_allow / min(sigma_1, sigma_2)"}
    hint: That weight overloads the other wire. The wire with the greater stress sets the limit.
examples:
  - given: {alpha: 30 deg, beta: 65 deg, d_1: 6 mm, d_2: 10 mm, W: 8 kN, sigma_allow: 180 MPa}
    expect: {sigma_1: 120.033 MPa, sigma_2: 88.5496 MPa, W_safe: 11.9967 kN}
  - given: {alpha: 45 deg, beta: 60 deg, d_1: 12 mm, d_2: 10 mm, W: 7.5 kN, sigma_allow: 220 MPa}
    expect: {sigma_1: 34.3269 MPa, sigma_2: 69.9057 MPa, W_safe: 23.6032 kN}
  - given: {alpha: 25 deg, beta: 50 deg, d_1: 0.375 in, d_2: 0.5625 in, W: 3.2 kip, sigma_allow: 26 ksi}
    expect: {sigma_1: 19.2806 ksi, sigma_2: 12.0822 ksi, W_safe: 4.31521 kip}
