id: columns.euler-limit
title: Shortest column to which Euler's formula applies
level: 2
minutes: 10
us_edition: true
draw:
  held: {table: end_conditions}
  K: held.K
  D: {range: [40, 150], step: 5, unit: mm}
  d: {range: [0.5 * D, 0.85 * D], step: 5, unit: mm, absent: 0.25}
  E: {choose: [200, 205, 210], unit: GPa}
  sigma_c: {range: [240, 360], step: 10, unit: MPa}
valid: d < D
statement: >
  A {if d == 0}solid steel column of diameter {D=}{else}hollow steel column of outside diameter {D=} and inside diameter
  {d=}{end} is {held.words}. Euler's formula holds for it only while the mean stress at buckling is no more than
  {sigma_c=}. Take {E=}, and the effective length as $KL$ with {K=}.
figure:
  panels:
    - column: {length: [1, "$L$ = ?"], load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: round, diameter: D, bore: d}, size: [90, 90]}
steps:
  A:
    say: Slenderness rests on the radius of gyration, which needs the area and its second moment
    is: pi * (D**2 - d**2) / 4
    unit: mm^2
  I:
    say: A round column buckles by bending about a diameter, and every diameter is alike
    is: pi * (D**4 - d**4) / 64
    unit: mm^4
  k: {say: "The radius of gyration is defined by $I = Ak^2$", is: sqrt(I / A), unit: mm}
  slenderness_min:
    say: Euler's load over the area is a stress that rises as the slenderness falls, so set it to its limit
    from: sigma_c = pi**2 * E / slenderness_min**2
    is: pi * sqrt(E / sigma_c)
    symbol: '\lambda_{\text{min}}'
  L_min:
    say: The slenderness uses the effective length, so divide by $K$ for the actual length
    from: slenderness_min = K * L_min / k
    is: slenderness_min * k / K
    unit: m
ask:
  k: {prompt: the radius of gyration, marks: 2}
  slenderness_min:
    prompt: the least ratio of effective length to radius of gyration for which the formula holds
    marks: 2
  L_min: {prompt: the least actual length for which the formula holds}
slips:
  effective-length:
    when: K != 1
    instead: {K: 1}
    hint: That is the effective length. Use the end conditions to turn it into the actual length.
  polar-moment:
    instead: {I: 2 * I}
    hint: Buckling is bending about a diameter, so use $I$ and not the polar second moment.
examples:
  - given: {D: 60 mm, d: 45 mm, K: 0.5, E: 200 GPa, sigma_c: 320 MPa}
    expect: {k: 18.75 mm, slenderness_min: 78.54, L_min: 2.9452 m}
