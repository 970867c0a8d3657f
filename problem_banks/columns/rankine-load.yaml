id: columns.rankine-load
title: Crippling load of a hollow column by Rankine's formula
level: 2
minutes: 12
us_edition: true
draw:
  held: {table: end_conditions}
  K: held.K
  material:
    table: [{name: mild steel, crushing: 320 MPa, a: 0.000133333}, {name: cast iron, crushing: 550 MPa, a: 0.000625}]
    other: {name: metal}
  sigma_c: material.crushing
  a: {is: material.a, figures: 6}
  D: {range: [100, 250], step: 10, unit: mm}
  t: {range: [0.08 * D, 0.2 * D], step: 2, unit: mm}
  L: {range: [14 * D / K, 34 * D / K], step: 0.25, unit: m}
valid: 2 * t <= D
require: L <= 9 m
statement: >
  A hollow {material.name} column has an outside diameter of {D=} and a wall {t=} thick. It is {L=} long and
  {held.words}, and carries an axial thrust. Take the crushing stress as {sigma_c=}, Rankine's constant for pinned ends
  as $a$ = 1/{1 / a}, and the effective length as $KL$ with {K=}.
figure:
  panels:
    - column: {length: L, load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: round, diameter: D, wall: t}, size: [90, 90]}
steps:
  d: {say: "A diameter crosses the wall twice, so take off two thicknesses for the bore", is: D - 2 * t, unit: mm}
  A: {say: The crushing load depends on the area of the ring, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  I: {say: Buckling depends on its second moment about a diameter, is: pi * (D**4 - d**4) / 64, unit: mm^4}
  k: {say: "The radius of gyration is defined by $I = Ak^2$", is: sqrt(I / A), unit: mm}
  slenderness:
    say: The slenderness uses the effective length, which allows for the end conditions
    is: K * L / k
    symbol: \lambda
  a_inverse: {say: The constant is quoted as a fraction, is: 1 / a, symbol: 1/a, quiet: true}
  weakening:
    say: Rankine's term for buckling grows as the square of the slenderness; here $a$ = 1/{a_inverse}
    is: slenderness**2 / a_inverse
    symbol: 'a\lambda^2'
  P_R: {say: Rankine's formula reduces the crushing load by this term, is: sigma_c * A / (1 + weakening), unit: kN}
ask:
  slenderness: {prompt: "the slenderness ratio, as effective length over radius of gyration", marks: 4}
  P_R: {prompt: the crippling load by Rankine's formula, marks: 3, magnitude: true}
slips:
  actual-length:
    when: K != 1
    instead: {K: 1}
    hint: The constant is for pinned ends, so allow for other ends by using the effective length.
  one-wall: {instead: {d: D - t}, hint: "A diameter crosses the wall twice, so the bore is $D - 2t$."}
  not-squared:
    instead: {weakening: a * slenderness}
    hint: The slenderness is squared in Rankine's formula, as it is in Euler's.
examples:
  - given: {D: 100 mm, t: 40 mm, L: 4 m, K: 0.5, sigma_c: 320 N/mm^2, a: 0.000133333}
    expect: {slenderness: 78.446, P_R: 1325.3 kN}
