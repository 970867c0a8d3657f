id: columns.rankine-load
title: Crippling load of a hollow column by Rankine's formula
level: 2
minutes: 12
draw:
  held:
    table:
      - {words: pinned at both ends, ends: pinned-pinned, K: 1}
      - {words: fixed at both ends, ends: fixed-fixed, K: 0.5}
      - {words: fixed at one end and pinned at the other, ends: fixed-pinned, K: 0.707}
      - {words: fixed at one end and free at the other, ends: fixed-free, K: 2}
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
statement: >
  A hollow {material.name} column, {D} in diameter with a wall {t} thick, is {L} long and {held.words}. Take its effective length
  as {K} times its actual length, the crushing stress as {sigma_c}, and Rankine's constant for pinned ends as 1/{1 / a}.
figure:
  panels:
    - column: {length: L, load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: round, diameter: D, wall: t}, size: [90, 90]}
steps:
  d: {say: The bore, is: D - 2 * t, unit: mm}
  A: {say: Area of the section, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  k: {say: The radius of gyration is the root of $I/A$, is: sqrt(D**2 + d**2) / 4, unit: mm}
  slenderness: {say: Divide the effective length by it, is: K * L / k, symbol: \lambda}
  P_R: {say: Rankine's formula, is: sigma_c * A / (1 + a * slenderness**2), unit: kN}
ask:
  slenderness: {prompt: "the slenderness ratio, as effective length over radius of gyration", marks: 4}
  P_R: {prompt: the crippling load by Rankine's formula, marks: 3, magnitude: true}
slips:
  actual-length: {when: K != 1, instead: {K: 1}, hint: Use the effective length.}
  one-wall: {instead: {d: D - t}, hint: A diameter crosses the wall twice.}
  not-squared: {instead: {P_R: sigma_c * A / (1 + a * slenderness)}, hint: The slenderness is squared.}
examples:
  - given: {D: 100 mm, t: 40 mm, L: 4 m, K: 0.5, sigma_c: 320 N/mm^2, a: 0.000133333}
    expect: {slenderness: 78.446, P_R: 1325.3 kN}
