id: materials.read-curve
title: Reading a stress-strain curve for modulus, offset yield stress and permanent set
level: 2
minutes: 14
us_edition: true
let:
  knee: 0.75 * proof
  rise: 1 / (1 / (0.25 * proof) - 1 / (0.25 * proof + 0.002 * slope))
draw:
  slope: {range: [62, 118], step: 1, unit: GPa, symbol: E}
  proof: {range: [0.0032 * slope, 0.005 * slope], step: 5, unit: MPa, symbol: '\sigma_{0.2}'}
  d: {choose: [10, 12, 16, 20, 25], unit: mm}
  L: {range: [400, 1000], step: 50, unit: mm}
  delta: {range: [0.0078 * L, 0.0096 * L], step: 0.1, unit: mm}
  reached: {is: knee + 1 / (1 / (slope * delta / L - knee) + 1 / rise), unit: MPa, symbol: \sigma}
valid: slope * delta / L > knee
statement: >
  The graph shows the first part of a tension test on an alloy. {if asked.P or asked.delta_p}A rod of this alloy, {d=}
  in diameter and {L=} long, is pulled until it has stretched by {delta=}{if asked.delta_p}, and is then
  unloaded{end}.{end} Read what you need from the graph.
figure:
  plot:
    x: &strain {label: Strain, unit: '%'}
    y: &stress {label: Stress, unit: MPa}
    curves:
      - &curve {is: slope * x if slope * x <= knee else knee + 1 / (1 / (slope * x - knee) + 1 / rise), to: 0.01}
steps:
  E:
    say: >
      Young's modulus is the slope of the straight part. Take a point near its top, such as {knee} at a strain of
      {knee / slope | %}, and divide the stress by the strain
    is: slope
    unit: GPa
  sigma_y:
    say: From a strain of 0.2 %, draw a line parallel to the straight part. It meets the curve at the offset yield stress
    is: proof
    unit: MPa
    symbol: '\sigma_{0.2}'
  eps: {say: The strain in the rod is its stretch over its length, is: delta / L}
  sigma: {say: This is beyond the straight part. Read the stress at this strain from the curve, is: reached, unit: MPa}
  P: {say: The pull is this stress times the area, is: sigma * pi * d**2 / 4, unit: kN}
  delta_p:
    say: >
      The rod unloads along a line parallel to the straight part, so it recovers the elastic strain $\sigma / E$. The
      rest of the stretch stays
    is: delta - sigma / E * L
    also: delta - 4 * P * L / (pi * d**2 * E)
    unit: mm
solution_figures:
  plot:
    x: *strain
    y: *stress
    curves:
      - *curve
      - {through: [[0.002, 0], [0.002 + proof / slope, proof]], stroke: dashed, label: Offset}
      - {through: [[eps, sigma], [delta_p / L, 0]], stroke: thin, label: Unloading}
    marks: [{at: [0.002 + proof / slope, proof], label: "{sigma_y}", side: above-left}, {at: [eps, sigma]}]
ask:
  E: {prompt: Young's modulus, marks: 2, tolerance: 5%, magnitude: true}
  sigma_y: {prompt: the 0.2 % offset yield stress (proof stress), marks: 2, tolerance: 3%, magnitude: true}
  P: {prompt: the pull that gives this stretch, marks: 2, tolerance: 3%, magnitude: true}
  delta_p: {prompt: 'the permanent set, which is the stretch left after unloading', marks: 2, tolerance: 8%, magnitude: true}
slips:
  per-cent-as-strain: {instead: {E: slope / 100}, hint: The strain axis is in per cent. Divide by 100 first.}
  proportional-limit:
    instead: {sigma_y: knee}
    hint: The end of the straight part is the proportional limit. The offset line meets the curve higher up.
  hooke-beyond-yield:
    instead: {sigma: E * eps}
    hint: Hooke's law holds only on the straight part. At this strain the stress must be read from the curve.
examples:
  - given: {slope: 70 GPa, proof: 300 MPa, d: 20 mm, L: 500 mm, delta: 4.5 mm}
    expect: {E: 70 GPa, sigma_y: 300 MPa, P: 98.858 kN, delta_p: 2.25232 mm}
  - given: {slope: 102 GPa, proof: 425 MPa, d: 10 mm, L: 850 mm, delta: 7.1 mm, reached: 443 MPa}
    expect: {E: 102 GPa, sigma_y: 425 MPa, P: 34.7931 kN, delta_p: 3.40833 mm}
  - given: {slope: 12200 ksi, proof: 49 ksi, d: 0.625 in, L: 16 in, delta: 0.15 in, reached: 51.6 ksi}
    expect: {E: 12200 ksi, sigma_y: 49 ksi, P: 15.8307 kip, delta_p: 0.0823279 in}
