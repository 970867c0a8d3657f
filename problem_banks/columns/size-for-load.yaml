id: columns.size-for-load
title: Least diameter of a column against Euler buckling
level: 2
minutes: 11
us_edition: true
draw:
  material: {table: metals, where: material.family == "steel" or material.family == "aluminium"}
  E: material.E
  sigma_Y: material.strength
  held: {table: end_conditions}
  K: held.K
  L: {range: [1.5, 4.5], step: 0.25, unit: m}
  P: {range: [10, 120], step: 5, unit: kN}
  n: {choose: [2, 2.5, 3]}
  k: {choose: [0.6, 0.7, 0.75, 0.8], absent: 0.4}
valid: 0 <= k < 1
require: [sigma_cr < 0.55 * sigma_Y, K * L / D < 65]
statement: >
  A straight {material.name} column of length {L=} is to carry an axial load {P=}, with a factor of safety {n=} against
  Euler buckling. It is {held.words}, so its effective length is $KL$ with {K=}. It is to be
  {if k > 0}a round tube with a ratio of inside to outside diameter of {k=}{else}a solid round bar{end}. Take {E=}. The
  yield stress, {sigma_Y=}, is not reached.
figure:
  panels:
    - column: {length: L, load: P, ends: "{held.ends}"}
    - {section: {shape: round, diameter: [1, $D$], bore: [k, $kD$]}, size: [80, 80], when: k > 0}
    - {section: {shape: round, diameter: [1, $D$]}, size: [70, 70], when: k == 0}
steps:
  P_cr: {say: The column must not buckle until the load is $n$ times its working value, is: n * P, unit: kN}
  I:
    say: >
      Euler's formula gives the least load at which the column can stand bent, with $KL$ the length of one half wave.
      Turn it round for the second moment needed
    figure: {column: {length: L, load: P_cr, ends: "{held.ends}", buckled: true}, size: [120, 150]}
    from: P_cr = pi**2 * E * I / (K * L)**2
    is: P_cr * (K * L)**2 / (pi**2 * E)
    unit: mm^4
  D:
    say: Set this equal to the second moment of the section about a diameter
    from: I = pi * D**4 * (1 - k**4) / 64
    is: (64 * I / (pi * (1 - k**4)))**(1 / 4)
    unit: mm
  A: {say: The area of that section, is: pi * D**2 * (1 - k**2) / 4, unit: mm^2}
  sigma_cr:
    say: Euler's formula holds only if the column is still elastic when it buckles. This stress is well below {sigma_Y}
    is: P_cr / A
    unit: MPa
ask:
  I: {prompt: the second moment of area needed, marks: 3}
  D: {prompt: "the least {if k > 0}outside {end}diameter", marks: 2}
  sigma_cr: {prompt: the mean stress in a column of that size when it buckles, marks: 2, magnitude: true}
slips:
  factor-left-out:
    instead: {P_cr: P}
    hint: The buckling load must be the working load times the factor of safety.
  actual-length:
    when: K != 1
    instead: {K: 1}
    hint: The end conditions change the buckling load. Use the effective length.
  polar-moment:
    instead: {D: (32 * I / (pi * (1 - k**4)))**(1 / 4)}
    hint: Buckling is bending, so use the second moment about a diameter and not the polar one.
examples:
  - given: {E: 200 GPa, sigma_Y: 250 MPa, K: 1, L: 3 m, P: 50 kN, n: 2.5, k: 0.75}
    expect: {I: 569928 mm^4, D: 64.1967 mm, sigma_cr: 88.2706 MPa}
  - given: {E: 70 GPa, sigma_Y: 240 MPa, K: 0.707, L: 4 m, P: 85 kN, n: 2, k: 0.6}
    expect: {I: 1.96793e6 mm^4, D: 82.3816 mm, sigma_cr: 49.8332 MPa}
  - given: {E: 30500 ksi, sigma_Y: 51.5 ksi, K: 0.5, L: 9 ft, P: 10 kip, n: 2.5, k: 0}
    expect: {I: 0.242174 in^4, D: 1.49035 in, sigma_cr: 14.3308 ksi}
