id: columns.euler-load
title: Slenderness and Euler load of a rectangular strut
level: 1
minutes: 10
us_edition: true
draw:
  held: {table: end_conditions}
  K: held.K
  E: {choose: [200, 205, 210], unit: GPa}
  h: {range: [25, 60], step: 5, unit: mm}
  b: {range: [1.3 * h, 2.4 * h], step: 5, unit: mm}
  L: {range: [32 * h / K, 60 * h / K], step: 0.1, unit: m}
require: abs(b / h - K) > 0.1  # Two slips would otherwise give the same answers.
statement: >
  A straight steel strut, {L=} long, has a solid rectangular section {b=} by {h=} and carries an axial thrust. It is
  {held.words}, whichever way it bends. Take {E=}, and the effective length as $KL$ with {K=}.
figure:
  panels:
    - column: {length: L, load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: rectangle, width: b, depth: h}, size: [90, 70]}
steps:
  I:
    say: The strut buckles about its weaker axis, for which the shorter side is the depth
    is: b * h**3 / 12 if h <= b else h * b**3 / 12
    unit: mm^4
  A: {say: The radius of gyration needs the area too, is: b * h, unit: mm^2}
  k: {say: "The least second moment gives the least radius of gyration, by $I = Ak^2$", is: sqrt(I / A), unit: mm}
  L_e:
    say: The effective length is that of a pin-ended strut that would buckle under the same load
    is: K * L
    unit: m
  slenderness:
    say: The slenderness ratio compares this length with the radius of gyration
    is: L_e / k
    symbol: \lambda
  P_cr:
    say: Euler's formula for pinned ends holds for any ends if it is given the effective length
    is: pi**2 * E * I / L_e**2
    also: pi**2 * E * A / slenderness**2
    unit: kN
  sigma_cr:
    say: Spread the load over the section; Euler's formula holds only if this stress is below yield
    is: P_cr / A
    also: pi**2 * E / slenderness**2
    unit: MPa
solution_figures:
  - {column: {length: L, load: P_cr, ends: "{held.ends}", buckled: true}, caption: Buckled shape}
ask:
  slenderness: {prompt: "the slenderness ratio, as effective length over least radius of gyration", marks: 3}
  P_cr: {prompt: the Euler buckling load, marks: 3, magnitude: true}
  sigma_cr: {prompt: the mean stress at the buckling load, magnitude: true}
slips:
  stronger-axis: {instead: {I: h * b**3 / 12}, hint: "A strut buckles about its weaker axis, so cube the shorter side."}
  actual-length:
    when: K != 1
    instead: {K: 1}
    hint: The end conditions change the buckling load. Use the effective length.
  factor-not-squared:
    when: K != 1
    instead: {P_cr: P_cr * K}
    hint: The whole effective length is squared in Euler's formula, the factor $K$ with it.
examples:
  - given: {b: 60 mm, h: 40 mm, L: 4 m, K: 0.5, E: 200 GPa}
    expect: {slenderness: 173.21, P_cr: 157.91 kN, sigma_cr: 65.797 MPa}
  - given: {b: 75 mm, h: 50 mm, L: 3 m, K: 0.70711, E: 210 GPa}
    expect: {slenderness: 146.97, P_cr: 359.83 kN, sigma_cr: 95.954 MPa}
