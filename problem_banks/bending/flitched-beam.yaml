id: bending.flitched-beam
title: Timber beam with two steel plates
level: 3
minutes: 22
draw:
  b: {range: [100, 200], step: 10, unit: mm}
  d: {range: [1.5 * b, 2 * b], step: 10, unit: mm}
  b_s: {range: [0.6 * b, b], step: 10, unit: mm}
  t: {choose: [8, 10, 12], unit: mm}
  sigma_w: {range: [6, 9], step: 0.5, unit: MPa, us: psi}
  E_s: {choose: [200, 210], unit: GPa}
  E_w: {choose: [10, 12, 14], unit: GPa}
statement: >
  A timber beam, {b=} wide and {d=} deep, is strengthened by two steel plates, each {b_s=} wide and {t=} thick, which
  are fixed so that they bend with it. In arrangement A the plates lie flat on the top and bottom faces. In arrangement
  B they stand upright on the two sides, centred on mid-depth. Each beam is bent in the vertical plane until the timber
  just reaches its allowable stress of {sigma_w=}. Take {E_s=} for the steel and {E_w=} for the timber.
figure:
  alt: A timber section {b} by {d}, with steel plates on its top and bottom in A and on its sides in B.
  panels:
    - caption: Arrangement A
      size: [110, 150]
      draw:
        - section:
            shape: rectangle
            width: b
            depth: d
            pieces:
              - {rect: [[(b - b_s) / 2, -t], [(b + b_s) / 2, 0]], fill: dark}
              - {rect: [[(b - b_s) / 2, d], [(b + b_s) / 2, d + t]], fill: dark}
        - dimension: {from: [(b - b_s) / 2, d + t], to: [(b + b_s) / 2, d + t], label: "{b_s}", side: above}
        - dimension: {from: [b, d], to: [(b + b_s) / 2, d + t], label: "{t}", side: right}
    - caption: Arrangement B
      size: [110, 140]
      draw:
        - section:
            shape: rectangle
            width: b
            depth: d
            pieces:
              - {rect: [[-t, (d - b_s) / 2], [0, (d + b_s) / 2]], fill: dark}
              - {rect: [[b, (d - b_s) / 2], [b + t, (d + b_s) / 2]], fill: dark}
        - dimension: {from: [b + t, (d - b_s) / 2], to: [b + t, (d + b_s) / 2], label: "{b_s}"}
        - dimension: {from: [b, d], to: [b + t, (d + b_s) / 2], label: "{t}", side: above}
steps:
  m:
    say: Steel and timber at one level have the same strain, so their stresses are in the ratio of their moduli
    is: E_s / E_w
  y_w:
    say: Both sections are symmetrical, so the timber reaches its limit half its depth from the neutral axis
    is: d / 2
    unit: mm
  I_w: {say: The timber's share of the moment depends on its own second moment, is: b * d**3 / 12, unit: mm^4}
  M_w: {say: That share is the same in both arrangements, is: sigma_w * I_w / y_w, unit: kN*m}
  y_A: {say: "In A, the outer face of each plate lies beyond the timber", is: d / 2 + t, unit: mm}
  sigma_tb:
    say: Strain grows with distance from the axis, so scale the timber stress by distance and by the modular ratio
    is: m * sigma_w * y_A / y_w
    unit: MPa
    symbol: \sigma_A
  I_A:
    say: Each plate lies off the axis, so its second moment needs the parallel-axis theorem
    is: 2 * b_s * t**3 / 12 + 2 * b_s * t * ((d + t) / 2)**2
    unit: mm^4
  M_tb:
    say: The moment of resistance is the timber's share plus that of the steel
    is: M_w + sigma_tb * I_A / y_A
    unit: kN*m
    symbol: M_A
  y_B: {say: "In B, each plate reaches only half its own height from the neutral axis", is: b_s / 2, unit: mm}
  sigma_side:
    say: Scale the timber stress in the same way
    is: m * sigma_w * y_B / y_w
    unit: MPa
    symbol: \sigma_B
    also: [sigma_tb * y_B / y_A]
  I_B:
    say: These plates are centred on the axis, so there is nothing to transfer
    is: 2 * t * b_s**3 / 12
    unit: mm^4
  M_side:
    say: Add the two shares again, and note how much less the same steel gives near the neutral axis
    is: M_w + sigma_side * I_B / y_B
    unit: kN*m
    symbol: M_B
solution_figures:
  - caption: Stresses in A as it sags, with tension positive
    size: [110, 140]
    section:
      shape: rectangle
      width: [b, null]
      depth: [d, null]
      pieces:
        - {rect: [[(b - b_s) / 2, -t], [(b + b_s) / 2, 0]], fill: dark}
        - {rect: [[(b - b_s) / 2, d], [(b + b_s) / 2, d + t]], fill: dark}
      axes: neutral
      stress:
        - {is: sigma_w * (1 - 2 * y / d) if 0 <= y <= d else 0, us: psi, title: Timber}
        - {is: m * sigma_w * (1 - 2 * y / d) if y < 0 or y > d else 0, title: Steel}
  - caption: Stresses in B as it sags, with tension positive
    size: [110, 140]
    section:
      shape: rectangle
      width: [b, null]
      depth: [d, null]
      pieces:
        - {rect: [[-t, (d - b_s) / 2], [0, (d + b_s) / 2]], fill: dark}
        - {rect: [[b, (d - b_s) / 2], [b + t, (d + b_s) / 2]], fill: dark}
      axes: neutral
      stress:
        - {is: sigma_w * (1 - 2 * y / d) if 0 <= y <= d else 0, us: psi, title: Timber}
        - {is: m * sigma_w * (1 - 2 * y / d) if abs(2 * y - d) < b_s else 0, title: Steel}
ask:
  sigma_tb: {prompt: the greatest stress in the steel in arrangement A, marks: 2, magnitude: true}
  M_tb: {prompt: the moment of resistance of arrangement A, marks: 3}
  sigma_side: {prompt: the greatest stress in the steel in arrangement B, marks: 2, magnitude: true}
  M_side: {prompt: the moment of resistance of arrangement B, marks: 3}
slips:
  same-distance:
    instead: {sigma_tb: m * sigma_w, sigma_side: m * sigma_w}
    hint: The modular ratio compares stresses at the same level. Allow also for the distance from the neutral axis.
  not-transformed:
    instead: {I_A: I_A / m, I_B: I_B / m}
    hint: Steel is stiffer than timber, so its second moment counts $m$ times in the moment of resistance.
  one-plate: {instead: {I_A: I_A / 2, I_B: I_B / 2}, hint: "There are two plates, and both resist the moment."}
us_edition:
  replace:
    A timber beam,: A timber beam of nominal size {size.name}, dressed to
  draw:
    size: {table: lumber, where: size.b > 3 in and 1.3 * size.b < size.d < 2.2 * size.b, other: {name: unlisted}}
    b: {is: size.b, unit: in}
    d: {is: size.d, unit: in}
examples:
  - given: {b: 6 cm, d: 8 cm, b_s: 6 cm, t: 5 mm, sigma_w: 8 N/mm^2, E_s: 210 kN/mm^2, E_w: 14 kN/mm^2}
    expect: {sigma_tb: 135 MPa, M_tb: 3.767 kN*m, sigma_side: 90 MPa, M_side: 1.052 kN*m}
