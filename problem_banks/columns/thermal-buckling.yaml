id: columns.thermal-buckling
title: Thermal buckling of a bar heated between rigid supports
level: 2
minutes: 11
us_edition: true
draw:
  material: {table: metals, where: material.family != "titanium"}
  E: material.E
  alpha: material.alpha
  held: {table: end_conditions, where: held.K <= 1}
  K: held.K
  d: {range: [12, 40], step: 2, unit: mm}
  L: {range: [30 * d / K, 55 * d / K], step: 0.05, unit: m}
  s: {range: [0.2, 1], step: 0.1, unit: mm, absent: 0.5}
require: [sigma_cr < 0.6 * material.strength, 12 K < dT < 110 K, L < 3.5 m]
statement: >
  A straight, solid {material.name} rod of diameter {d=} and length {L=} lies between two rigid supports. It is
  {held.words}, so its effective length is $KL$ with {K=}. {if s > 0}A clearance in one support lets the rod lengthen
  freely by {s=}, and no more. It does not affect $K$.{else}The supports do not let the rod lengthen.{end} The rod is
  free of stress at first, and is then heated evenly. Take {E=} and {alpha=}, and ignore its weight.
figure:
  alt: A rod {L} long and {d} in diameter, between two rigid supports.
  size: [320, 60]
  draw:
    - rect: {from: [0, 0, 0, -4], to: [L, 0, 0, 4], fill: light}
    - {fixed: {at: [0, 0], side: left}, when: K < 1}
    - {pin: {at: [0, 0], side: left}, when: K >= 1}
    - {fixed: {at: [L, 0], side: right}, when: K < 0.6}
    - {pin: {at: [L, 0], side: right}, when: K >= 0.6}
    - text: {at: [L / 2, 0, 0, 5], label: "Ø{d}", side: above}
    - {note: {at: [L, 0, -3, 0], label: "Clearance {s}", side: above-left}, when: s > 0}
    - dimension: {from: [0, 0, 0, -24], to: [L, 0, 0, -24], label: "{L}", side: below}
steps:
  A: {say: The area of the section, is: pi * d**2 / 4, unit: mm^2}
  I: {say: Its second moment about a diameter, is: pi * d**4 / 64, unit: mm^4}
  P_cr:
    say: The supports stop the rod growing, and so push on it. It buckles when their push reaches Euler's load
    figure: {bar: {segments: {length: [L, $L$]}, push: [1, $P$], thickness: 10}}
    is: pi**2 * E * I / (K * L)**2
    unit: kN
  sigma_cr: {say: "The stress is then well below yield, so Euler's formula holds", is: P_cr / A, unit: MPa}
  dT:
    say: >
      Until then the rod is straight. Its free expansion, less its shortening under the push, is {if s > 0}the
      clearance{else}zero{end}
    from: alpha * dT * L = sigma_cr * L / E + s
    is: (sigma_cr / E + s / L) / alpha
    unit: K
ask:
  P_cr: {prompt: the axial force at which the rod buckles, marks: 3, magnitude: true}
  dT: {prompt: the rise in temperature at which it buckles, marks: 4}
slips:
  actual-length:
    when: K != 1
    instead: {K: 1}
    hint: The end conditions change the buckling load. Use the effective length.
  slide-ignored:
    when: s > 0
    instead: {s: 0 mm}
    hint: No force builds up until the rod has grown enough to reach the stop.
  polar-moment:
    instead: {I: 2 * I}
    hint: Buckling is bending, so use the second moment about a diameter and not the polar one.
examples:
  - given: {E: 200 GPa, alpha: 12e-6 1/K, K: 0.5, d: 20 mm, L: 1.8 m, s: 0.5 mm}
    expect: {P_cr: 19.1397 kN, dT: 48.533 K}
  - given: {E: 210 GPa, alpha: 1.2e-5 1/K, K: 1, d: 28 mm, L: 1.05 m, s: 0.8 mm}
    expect: {P_cr: 56.7208 kN, dT: 100.046 K}
  - given: {E: 29000 ksi, alpha: 6.67e-6 1/degF, K: 0.5, d: 0.75 in, L: 5.5 ft, s: 0.02 in}
    expect: {P_cr: 4.08211 kip, dT: 93.2011 delta_degF}
