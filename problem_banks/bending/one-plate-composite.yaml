id: bending.one-plate-composite
title: Transformed section of a composite beam of timber with one steel plate
level: 3
minutes: 18
draw:
  b: {range: [100, 200], step: 25, unit: mm}
  d: {range: [1.4 * b, 2.2 * b], step: 25, unit: mm}
  t: {choose: [6, 8, 10, 12], unit: mm}
  E_s: {choose: [200, 210], unit: GPa}
  E_w: {choose: [10, 11, 12, 13], unit: GPa}
  M: {range: [1.1 MPa * b * d**2, 2.4 MPa * b * d**2], step: 0.5, unit: kN*m}
require: [sigma_w < 11 MPa, y_bar > 3 * t]
statement: >
  A timber beam, {b=} wide and {d=} deep, has a steel plate of the same width and {t=} thick fixed to its underside, so
  that the two bend as one. It carries a sagging moment {M=}. Take {E_w=} for the timber and {E_s=} for the steel.
figure:
  alt: A timber section {b} wide and {d} deep, with a steel plate {t} thick under it.
  size: [110, 160]
  draw:
    - rect: {from: [0, t], to: [b, t + d], fill: light, label: Timber}
    - rect: {from: [0, 0], to: [b, t], fill: dark}
    - note: {at: [0.1 * b, t / 2], label: Steel, side: left}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}", side: below}
    - dimension: {through: [[b, 0], [b, t], [b, t + d]], labels: ["{t}", "{d}"], side: right}
steps:
  n: {say: "At one strain, steel carries more stress than timber by the modular ratio", is: E_s / E_w}
  b_t:
    say: So the plate acts like timber of the same thickness and $n$ times the width. This is the transformed section
    figure:
      alt: The transformed section, an inverted tee of timber whose flange is n times as wide as the beam.
      size: [300, 110]
      stretch: true
      caption: Not to scale
      draw:
        - polygon: {through: [[0, 0], [7, 0], [7, t], [4, t], [4, t + d], [3, t + d], [3, t], [0, t]], fill: light}
        - line: {through: [[2, y_bar], [5.5, y_bar]], stroke: centre}
        - dimension: {from: [0, 0], to: [7, 0], label: $nb$, side: below}
        - dimension: {from: [7, 0], to: [5.5, y_bar], label: '$\bar{y}$', side: right}
    is: n * b
    unit: mm
  y_bar:
    say: The neutral axis passes through its centroid. Take moments of area about the underside
    is: (b_t * t**2 / 2 + b * d * (t + d / 2)) / (b_t * t + b * d)
    unit: mm
  I:
    say: The parallel-axis theorem gives the second moment of the transformed section
    is: b_t * t**3 / 12 + b_t * t * (y_bar - t / 2)**2 + b * d**3 / 12 + b * d * (t + d / 2 - y_bar)**2
    unit: mm^4
  sigma_w:
    say: The flexure formula gives the stress in the timber directly. It is greatest at the top, in compression
    is: M * (t + d - y_bar) / I
    unit: MPa
    us: psi
  sigma_s:
    say: The steel carries $n$ times the stress of the timber that stood in for it. It is greatest at the underside
    is: n * M * y_bar / I
    unit: MPa
    also: n * sigma_w * y_bar / (t + d - y_bar)
solution_figures:
  size: [80, 130]
  caption: Tension positive
  section:
    pieces: [{rect: [[0, t], [b, t + d]]}, {rect: [[0, 0], [b, t]], fill: dark}]
    levels: [{y: y_bar, label: N A}]
    stress:
      - {is: M * (y_bar - y) / I if y > t else 0, us: psi, title: Timber}
      - {is: n * M * (y_bar - y) / I if y < t else 0, title: Steel}
ask:
  y_bar: {prompt: the height of the neutral axis above the underside of the plate, marks: 3}
  sigma_w: {prompt: the greatest stress in the timber, marks: 4, magnitude: true}
  sigma_s: {prompt: the greatest stress in the steel, marks: 2, magnitude: true}
slips:
  not-transformed-back:
    instead: {sigma_s: sigma_s / n}
    hint: That is the stress in the timber that stands in for the plate. Multiply it by the modular ratio.
  not-widened:
    instead: {b_t: b}
    hint: Steel is stiffer than timber, and draws the neutral axis towards it. Widen the plate by the modular ratio.
  no-transfer:
    instead: {I: b_t * t**3 / 12 + b * d**3 / 12}
    hint: Neither piece is centred on the neutral axis, so each needs its area times its offset squared as well.
us_edition:
  replace:
    A timber beam,: A timber beam of nominal size {size.name}, dressed to
  draw:
    size: {table: lumber, where: size.b > 3 in and 1.3 * size.b < size.d < 2.2 * size.b, other: {name: unlisted}}
    b: {is: size.b, unit: in}
    d: {is: size.d, unit: in}
examples:
  - given: {b: 150 mm, d: 250 mm, t: 10 mm, E_s: 200 GPa, E_w: 12 GPa, M: 20 kN*m}
    expect: {y_bar: 83 mm, sigma_w: 7.88382 MPa, sigma_s: 61.6156 MPa}
  - given: {b: 100 mm, d: 200 mm, t: 8 mm, E_s: 210 GPa, E_w: 13 GPa, M: 5 kN*m}
    expect: {y_bar: 67.1776 mm, sigma_w: 4.64312 MPa, sigma_s: 35.7799 MPa}
  - given: {b: 4 in, d: 7 in, t: 0.375 in, E_s: 30000 ksi, E_w: 1800 ksi, M: 3.5 kip*ft}
    expect: {y_bar: 2.13561 in, sigma_w: 747.929 psi, sigma_s: 5.08103 ksi}
