id: axial.thermal-and-load
title: Rod that is both loaded and heated
level: 1
minutes: 9
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  alpha: material.alpha
  d: {choose: [20, 25, 30, 35, 40], unit: mm}
  L: {range: [400, 1000], step: 50, unit: mm}
  P: {range: [20, 100], step: 5, unit: kN, signed: true}
  dT: {range: [20, 90], step: 5, unit: K}
require:
  - 20 MPa < abs(P) / A < min(0.6 * material.strength, 150 MPa) and (P > 0 or L < 25 * d)
  - abs(delta) > 0.2 * max(abs(delta_P), delta_T) and abs(abs(dT_0) / dT - 1) > 0.05
statement: >
  {material.name | A} rod of diameter {d} and length {L} is fixed at one end and free to move at the other. An axial
  {if P > 0}pull{else}push{end} of {abs(P)} is applied to the free end, and the temperature rises by {dT}. Take {E=} and
  {alpha=}.{if P < 0} The rod does not buckle.{end}
figure:
  bar: {segments: {length: L, diameter: d}, walls: start, pull: P}
steps:
  A: {say: The force is carried by the round cross-section, is: pi * d**2 / 4, unit: mm^2}
  delta_P:
    say: >-
      A cut shows that the axial force $N$ equals the load $P$, with tension positive, whatever the temperature. By
      Hooke's law it changes the length by
    figure: {bar: {segments: {length: 1}, pull: P, cuts: [{at: 0.4, force: $N$}]}}
    is: P * L / (A * E)
    unit: mm
  delta_T: {say: "The end is free, so heating adds its full expansion and no stress", is: alpha * dT * L, unit: mm}
  delta: {say: The two changes add with their signs, is: delta_P + delta_T, unit: mm}
  dT_0:
    say: For no net change, the thermal change must cancel that of the load
    from: delta_P + alpha * dT_0 * L = 0
    is: -delta_P / (alpha * L)
    also: -(delta - delta_T) / (alpha * L)
    unit: K
ask:
  delta: {prompt: the total change in length, marks: 3, positive: tension, convention: extension positive}
  dT_0:
    prompt: the change from the original temperature at which the loaded rod would have its original length
    marks: 2
    convention: a rise positive
slips:
  heat-left-out: {instead: {delta: delta_P, dT_0: right.dT_0}, hint: The rise in temperature lengthens the rod too.}
  load-sense: {instead: {P: -P}, hint: A pull lengthens the rod and a push shortens it.}
  diameter-as-radius: {instead: {A: pi * d**2}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
examples:
  - given: {E: 70 GPa, alpha: 23e-6 1/K, d: 35 mm, L: 800 mm, P: -60 kN, dT: 70 K}
    expect: {delta: 0.575283 mm, dT_0: 38.7346 K}
  - given: {E: 100 GPa, alpha: 1.9e-5 1/K, d: 25 mm, L: 500 mm, P: -40 kN, dT: 60 K}
    expect: {delta: 0.162563 mm, dT_0: 42.8881 K}
  - given: {E: 30500 ksi, alpha: 6.67e-6 1/degF, d: 1.375 in, L: 26 in, P: 13 kip, dT: 160 delta_degF}
    expect: {delta: 0.0352103 in, dT_0: -43.0351 delta_degF}
