id: materials.fatigue-goodman
title: Fatigue safety factor of a rod by the Goodman line
level: 2
minutes: 12
draw:
  d: {choose: [16, 20, 24, 30, 36], unit: mm}
  P_max: {range: [30, 200], step: 5, unit: kN}
  P_min: {range: [-0.5 * P_max, 0.5 * P_max], step: 5, unit: kN}
  sigma_u: {range: [500, 900], step: 50, unit: MPa}
  sigma_e: {range: [0.28 * sigma_u, 0.42 * sigma_u], step: 10, unit: MPa}
  n_2: {choose: [2, 2.5, 3]}
valid: -P_max <= P_min < P_max
require: [P_min != 0, 1.2 < n < 0.88 * n_2, sigma_a + sigma_m < 0.5 * sigma_u]
statement: >
  The axial load in a steel rod of diameter {d=} swings many millions of times between a pull {P_max=} and a
  {if P_min < 0}push{else}pull{end} of {abs(P_min)}. The tensile strength is {sigma_u=}. The rod's endurance limit in
  fully reversed loading, with all corrections made, is {sigma_e=}. Use the Goodman line, and let the mean and
  alternating stresses grow in proportion.
figure:
  size: [280, 110]
  plot:
    x: Time
    y: Load
    from: 0
    to: 15
    curves: {is: (P_max + P_min) / 2 + (P_max - P_min) / 2 * sin(x * 1 rad)}
    marks:
      - {at: [2.5 * pi, P_max], label: "{P_max}", side: above}
      - {at: [1.5 * pi, P_min], label: "{P_min}", side: below}
steps:
  A: {say: The area of the rod, is: pi * d**2 / 4, unit: mm^2}
  sigma_a:
    say: "The alternating stress is half the range, with a push counted as negative"
    is: (P_max - P_min) / (2 * A)
    unit: MPa
  sigma_m:
    say: The mean stress is midway between the extremes
    is: (P_max + P_min) / (2 * A)
    also: P_max / A - sigma_a
    unit: MPa
  n:
    say: >
      The Goodman line is an empirical limit that joins the endurance limit to the tensile strength. Both stresses
      can be multiplied by $n$ before they reach it
    figure:
      size: [260, 130]
      plot:
        x: {label: Mean stress, unit: MPa}
        y: {label: Alternating stress, unit: MPa}
        curves:
          - {through: [[0, sigma_e], [sigma_u, 0]], label: Goodman line}
          - {through: [[0, 0], [n * sigma_m, n * sigma_a]], stroke: dashed}
        marks: [{at: [sigma_m, sigma_a], label: Rod, side: right}]
    from: n * sigma_a / sigma_e + n * sigma_m / sigma_u = 1
    is: 1 / (sigma_a / sigma_e + sigma_m / sigma_u)
  d_2: {say: "Both stresses go as $1/d^2$, so the factor of safety goes as $d^2$", is: d * sqrt(n_2 / n), unit: mm}
ask:
  sigma_a: {prompt: the alternating stress (the stress amplitude), magnitude: true}
  sigma_m: {prompt: the mean stress, positive: tension}
  n: {prompt: the factor of safety against fatigue, marks: 2}
  d_2: {prompt: "the diameter that would give a factor of safety {n_2=}, with the same strengths", marks: 2}
slips:
  range-for-amplitude:
    instead: {sigma_a: 2 * sigma_a}
    hint: The alternating stress is half of the range.
  strengths-swapped:
    instead: {n: 1 / (sigma_a / sigma_u + sigma_m / sigma_e)}
    hint: The alternating stress is compared with the endurance limit, and the mean stress with the tensile strength.
  mean-ignored:
    instead: {n: sigma_e / sigma_a}
    hint: A tensile mean stress lowers the amplitude that the rod can endure.
examples:
  - given: {d: 20 mm, P_max: 60 kN, P_min: -20 kN, sigma_u: 700 MPa, sigma_e: 240 MPa, n_2: 2.5}
    expect: {sigma_a: 127.32 MPa, sigma_m: 63.662 MPa, n: 1.6091, d_2: 24.929 mm}
  - given: {d: 30 mm, P_max: 145 kN, P_min: 10 kN, sigma_u: 800 MPa, sigma_e: 280 MPa, n_2: 2.5}
    expect: {sigma_a: 95.493 MPa, sigma_m: 109.64 MPa, n: 2.09163, d_2: 32.7981 mm}
  - given: {d: 0.8125 in, P_max: 12 kip, P_min: -5 kip, sigma_u: 80 ksi, sigma_e: 24 ksi, n_2: 2.5}
    expect: {sigma_a: 16.3939 ksi, sigma_m: 6.75043 ksi, n: 1.303, d_2: 1.12544 in}
