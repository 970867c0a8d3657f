id: axial.size-for-stress-and-stretch
title: Diameter of a tie for limits on stress and elongation
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  P: {range: [10, 120], step: 5, unit: kN}
  L: {range: [1.5, 6], step: 0.5, unit: m}
  sigma_allow: {range: [80 MPa, "min(0.6 * material.strength, 220 MPa)"], step: 10, unit: MPa}
  delta_allow: {range: [0.55 * sigma_allow * L / E, 1.6 * sigma_allow * L / E], step: 0.25, unit: mm}
require: abs(d_1 / d_2 - 1) > 0.04
statement: >
  A solid round {material.name} tie, {L} long, is to carry a pull of {P}. Its stress must not exceed {sigma_allow}, nor
  its elongation {delta_allow}. Take {E=}, and do not round to a stock size.
figure:
  bar: {segments: {length: L, diameter: [1, "$d$ = ?"]}, pull: P}
steps:
  A_1:
    say: A cut shows that every section carries the whole pull. The stress limit needs an area of at least
    figure: {bar: {segments: {length: 1}, pull: P, cuts: [{at: 0.4, force: $N = P$}]}}
    is: P / sigma_allow
    unit: mm^2
  d_1: {say: Turn this area into a diameter, from: A_1 = pi * d_1**2 / 4, is: sqrt(4 * A_1 / pi), unit: mm}
  A_2:
    say: By Hooke's law, the limit on elongation needs another area
    from: delta_allow = P * L / (A_2 * E)
    is: P * L / (E * delta_allow)
    unit: mm^2
  d_2: {say: Turn this into a diameter too, is: sqrt(4 * A_2 / pi), unit: mm}
  governs:
    say: The limit that needs the larger diameter governs
    options:
      stress: {label: The limit on stress, when: d_1 > d_2}
      elongation: The limit on elongation
  d:
    say: That diameter meets both limits
    is: d_1 if governs == "stress" else d_2
    unit: mm
ask:
  d_1: {prompt: the diameter that the stress limit alone needs, marks: 2}
  d_2: {prompt: the diameter that the elongation limit alone needs, marks: 2}
  governs: {prompt: 'Which limit governs?'}
  d: {prompt: the least diameter that meets both limits}
slips:
  smaller-chosen: {instead: {d: "min(d_1, d_2)"}, hint: Each limit gives a least diameter. The tie must meet both.}
  radius-given: {instead: {d_1: d_1 / 2, d_2: d_2 / 2}, hint: Solving $A = \pi r^2$ gives the radius.}
examples:
  - given: {E: 200 GPa, P: 50 kN, L: 4 m, sigma_allow: 140 MPa, delta_allow: 2 mm}
    expect: {d_1: 21.3244 mm, d_2: 25.2313 mm, d: 25.2313 mm, governs: elongation}
  - given: {E: 205 GPa, P: 10 kN, L: 2 m, sigma_allow: 80 MPa, delta_allow: 0.5 mm}
    expect: {d_1: 12.6157 mm, d_2: 15.7619 mm, governs: elongation, d: 15.7619 mm}
  - given: {E: 29700 ksi, P: 10 kip, L: 12 ft, sigma_allow: 24 ksi, delta_allow: 0.13 in}
    expect: {d_1: 0.728366 in, d_2: 0.689107 in, governs: stress, d: 0.728366 in}
