id: axial.stress-concentration
title: Stress concentration at a hole and a shoulder fillet
level: 2
minutes: 15
tables:
  hole:
    caption: "Stress concentration factors for a central hole, based on the mean stress across the net section:"
    columns: {ratio: $d/b$, K: $K$}
    rows: [[0.1, 2.72], [0.2, 2.51], [0.3, 2.35], [0.4, 2.23], [0.5, 2.16]]
  fillet:
    caption: "For shoulder fillets with $b/c = 1.5$, based on the mean stress in the narrow part:"
    columns: {ratio: $r/c$, K: $K$}
    rows: [[0.05, 2.61], [0.1, 2.13], [0.15, 1.89], [0.2, 1.73]]
draw:
  c: {choose: [40, 50, 60, 80, 100], unit: mm}
  b: 1.5 * c
  t: {choose: [6, 8, 10, 12, 15], unit: mm}
  d: {range: [0.15 * b, 0.42 * b], step: 2, unit: mm}
  r: {range: [0.052 * c, 0.13 * c], step: 0.5, unit: mm}
  P: {range: [35 MPa * c * t, 70 MPa * c * t], step: 1, unit: kN}
  sigma_allow: {range: [120, 180], step: 5, unit: MPa}
valid: [d < b, c < b]
require: [abs(sigma_h / sigma_f - 1) > 0.04, abs(P_safe / P - 1) > 0.04]
statement: >
  A flat steel bar of thickness {t=} carries an axial pull {P=}. Its wide part, {b=}, has a central hole of diameter
  {d=}. Well away from the hole it steps down to a width {c=} through shoulder fillets of radius {r=}. The bar stays
  elastic. Interpolate linearly in the tables.
figure:
  alt: >
    A flat bar pulled at both ends by {P}. The left part is {b} wide and has a central hole of diameter {d}. It steps
    down through fillets of radius {r} to a right part {c} wide.
  size: [330, 150]
  draw:
    - outline:
        through:
          - [0, -b / 2]
          - [2 * b, -b / 2]
          - [2 * b, -c / 2 - r]
          - {to: [2 * b + r, -c / 2], about: [2 * b + r, -c / 2 - r], clockwise: true}
          - [3.3 * b, -c / 2]
          - [3.3 * b, c / 2]
          - [2 * b + r, c / 2]
          - {to: [2 * b, c / 2 + r], about: [2 * b + r, c / 2 + r], clockwise: true}
          - [2 * b, b / 2]
          - [0, b / 2]
        fill: light
    - circle: {at: [b, 0], radius: d / 2, fill: white}
    - force: {at: [0, 0], value: P, angle: 180 deg}
    - force: {at: [3.3 * b, 0], value: P, angle: 0}
    - note: {at: [b, d / 2], label: "{d=}", side: above}
    - note: {at: [2 * b + 0.3 * r, c / 2 + 0.3 * r], label: "{r=}", side: above-right}
    - dimension: {from: [0.35 * b, -b / 2], to: [0.35 * b, b / 2], label: $b$, side: "on"}
    - dimension: {from: [2.9 * b, -c / 2], to: [2.9 * b, c / 2], label: $c$, side: "on"}
steps:
  K_h: {say: "Enter the table for the hole with $d/b$ = {d / b}", interpolate: hole.K, at: d / b}
  s_h:
    say: Cut across the hole, where only the net section is left to carry the pull. The mean stress on it is
    figure:
      alt: The bar is cut through the hole. The stress on the two strips that are left peaks at the edge of the hole.
      size: [200, 100]
      draw:
        - outline:
            through:
              - [0, -b / 2]
              - [b, -b / 2]
              - [b, -d / 2]
              - {to: [b, d / 2], about: [b, 0], clockwise: true}
              - [b, b / 2]
              - [0, b / 2]
            fill: light
        - force: {at: [0, 0], value: P, angle: 180 deg}
        - repeat:
            count: 4
            draw:
              - force: {at: [b, d / 2 + i * (b - d) / 6], value: 1, angle: 0, length: 18 + 34 / (1 + i)**2}
              - force: {at: [b, -d / 2 - i * (b - d) / 6], value: 1, angle: 0, length: 18 + 34 / (1 + i)**2}
        - text: {at: [b, d / 2, 54, 0], label: $\sigma_h$, side: right}
    is: P / ((b - d) * t)
    unit: MPa
    symbol: \bar{\sigma}_h
  sigma_h: {say: The peak stress at the edge of the hole is $K$ times this mean, is: K_h * s_h, unit: MPa}
  K_f: {say: "Enter the table for the fillets with $r/c$ = {r / c}", interpolate: fillet.K, at: r / c}
  sigma_f: {say: Here the factor multiplies the mean stress in the narrow part, is: K_f * P / (c * t), unit: MPa}
  place:
    say: The greater peak stress governs
    options:
      hole: {label: At the edge of the hole, when: sigma_h > sigma_f, say: That is the one at the hole}
      fillet: {label: At the fillets, say: That is the one at the fillets}
  P_safe:
    say: Stress is in proportion to the pull, so scale the pull until the governing stress is the allowable one
    cases:
      - {when: place == "hole", is: P * sigma_allow / sigma_h}
      - {is: P * sigma_allow / sigma_f}
    unit: kN
ask:
  K_h: {prompt: the stress concentration factor at the hole}
  sigma_h: {prompt: the peak stress at the hole, marks: 2, magnitude: true}
  sigma_f: {prompt: the peak stress at the fillets, marks: 2, magnitude: true}
  place: {prompt: 'Where is the stress greatest?'}
  P_safe: {prompt: 'the greatest safe pull, if no stress may exceed {sigma_allow}', marks: 2, magnitude: true}
slips:
  gross-section:
    instead: {s_h: P / (b * t)}
    hint: The table's factor multiplies the stress on the net section, which is what the hole leaves.
  wide-part-at-fillet:
    instead: {sigma_f: K_f * P / (b * t)}
    hint: At a shoulder the factor multiplies the stress in the narrow part.
  no-concentration:
    instead: {sigma_h: s_h, sigma_f: P / (c * t)}
    hint: Load over area is only the mean stress. The peak is $K$ times as great.
examples:
  - given: {c: 40 mm, b: 60 mm, t: 10 mm, d: 15 mm, r: 3 mm, P: 20 kN, sigma_allow: 150 MPa}
    expect: {K_h: 2.43, sigma_h: 108 MPa, sigma_f: 118.5 MPa, place: fillet, P_safe: 25.3165 kN}
  - given: {c: 40 mm, b: 60 mm, t: 6 mm, d: 24 mm, r: 3 mm, P: 12 kN, sigma_allow: 160 MPa}
    expect: {K_h: 2.23, sigma_h: 123.889 MPa, sigma_f: 118.5 MPa, place: hole, P_safe: 15.4978 kN}
  - given: {c: 1.625 in, b: 2.4375 in, t: 0.375 in, d: 0.9375 in, r: 0.14 in, P: 3.6 kip, sigma_allow: 23 ksi}
    expect: {K_h: 2.24846, sigma_h: 14.3902 ksi, sigma_f: 13.3687 ksi, place: hole, P_safe: 5.75393 kip}
