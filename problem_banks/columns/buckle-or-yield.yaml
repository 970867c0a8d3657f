id: columns.buckle-or-yield
title: Safe load on a tubular column, against Euler buckling and yield
level: 1
minutes: 12
us_edition: true
draw:
  material: {table: metals, where: material.family == "steel" or material.family == "aluminium"}
  E: material.E
  sigma_Y: material.strength
  held: {table: end_conditions}
  K: held.K
  D: {range: [60, 160], step: 10, unit: mm}
  t: {choose: [4, 5, 6, 8], unit: mm}
  L: {range: [10 * D / K, 44 * D / K], step: 0.1, unit: m}
  n: {choose: [2, 2.5, 3]}
valid: 2 * t < D
require: [P_cr < 0.65 * P_Y or P_cr > 1.5 * P_Y, L < 9 m, 10 < D / t < 35]
statement: >
  A straight {material.name} tube of outside diameter {D=}, wall thickness {t=} and length {L=} is used as a column
  under an axial load. It is {held.words}, so its effective length is $KL$ with {K=}. Take {E=} and a yield stress
  {sigma_Y=}. Treat it as an ideal column, which fails either by Euler buckling or by yielding{if asked.P_safe}, and
  use a factor of safety {n=} against both{end}.
figure:
  panels:
    - column: {length: L, load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: round, diameter: D, wall: t}, size: [90, 90]}
steps:
  d: {say: The bore, is: D - 2 * t, unit: mm}
  A: {say: The area of the ring, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  I: {say: Its second moment about any diameter, is: pi * (D**4 - d**4) / 64, unit: mm^4}
  P_cr:
    say: >
      Euler's load is the least at which the column can stand bent, as $EI\,y'' = -Py$ shows for pinned ends. For other
      ends use the effective length, which is that of one half wave of the bent shape
    figure: {column: {length: L, load: [1, '$P_{\text{cr}}$'], ends: "{held.ends}", buckled: true}, size: [120, 150]}
    is: pi**2 * E * I / (K * L)**2
    unit: kN
  P_Y: {say: "If it stayed straight, it would yield all over its section at", is: sigma_Y * A, unit: kN}
  mode:
    say: It fails at the lower of the two loads
    options:
      buckling: {label: By buckling, when: P_cr < P_Y}
      yielding: By yielding
  P_safe:
    say: Divide that load by the factor of safety
    is: P_cr / n if mode == "buckling" else P_Y / n
    unit: kN
ask:
  P_cr: {prompt: the Euler buckling load, marks: 3.5, magnitude: true}
  P_Y: {prompt: the load at which the straight tube would yield, marks: 2.5, magnitude: true}
  mode: {prompt: "How does the column fail?"}
  P_safe: {prompt: the safe load, marks: 1, magnitude: true}
slips:
  greater-load:
    instead: {P_safe: "max(P_cr, P_Y) / n"}
    hint: The column fails in whichever way comes first, so take the lower load.
  actual-length:
    when: K != 1
    instead: {K: 1}
    hint: The end conditions change the buckling load. Use the effective length.
  wall-once: {instead: {d: D - t}, hint: The bore is less than the outside diameter by two wall thicknesses.}
  polar-moment:
    instead: {I: 2 * I}
    hint: Buckling is bending, so use the second moment about a diameter and not the polar one.
examples:
  - given: {E: 200 GPa, sigma_Y: 250 MPa, K: 2, D: 100 mm, t: 5 mm, L: 2.2 m, n: 2.5}
    expect: {mode: buckling, P_cr: 172.118 kN, P_Y: 373.064 kN, P_safe: 68.8473 kN}
  - given: {E: 205 GPa, sigma_Y: 650 MPa, K: 0.5, D: 110 mm, t: 8 mm, L: 7.8 m, n: 2}
    expect: {P_cr: 446.209 kN, P_Y: 1666.3 kN, mode: buckling, P_safe: 223.104 kN}
  - given: {E: 29000 ksi, sigma_Y: 36.3 ksi, K: 1, D: 5 in, t: 0.1875 in, L: 16.75 ft, n: 3}
    expect: {P_cr: 58.2288 kip, P_Y: 102.903 kip, mode: buckling, P_safe: 19.4096 kip}
