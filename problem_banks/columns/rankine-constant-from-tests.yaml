id: columns.rankine-constant-from-tests
title: Rankine constant from two tests, and the load of another strut
level: 3
minutes: 18
draw:
  tested: {table: end_conditions}
  K_1: tested.K
  new: {table: end_conditions, where: new.ends != tested.ends}
  K_2: new.K
  D: {range: [40, 70], step: 5, unit: mm}
  d: {range: [0.68 * D, 0.88 * D], step: 5, unit: mm}
  P_c: {range: [240 MPa * (D**2 - d**2), 300 MPa * (D**2 - d**2)], step: 10, unit: kN}
  P_1: {range: [0.55 * P_c, 0.7 * P_c], step: 2, unit: kN}
  L_1: {range: [16 * D / K_1, 23 * D / K_1], step: 0.1, unit: m}
  L_2: {range: [30 * D / K_2, 45 * D / K_2], step: 0.1, unit: m}
valid: [d < D, P_1 < P_c]
require: 1 / 8000 < a < 1 / 4500
statement: >
  A steel tube has an outside diameter of {D=} and an inside diameter of {d=}. A short piece of it crushes under {P_c=}.
  A piece {L_1=} long, {tested.words}, fails as a strut under {P_1=}. Rankine's formula is fitted to these two tests,
  and then used for a new strut of the same tube, {L_2=} long and {new.words}. Take the effective length as $KL$, with
  {K_1=} for the tested strut and {K_2=} for the new one.
figure:
  panels:
    - {column: {length: L_1, load: P_1, ends: "{tested.ends}"}, caption: Tested (not to scale)}
    - {column: {length: L_2, load: [1, $P_2$], ends: "{new.ends}"}, caption: New}
    - {section: {shape: round, diameter: D, bore: d}, size: [70, 70]}
steps:
  A:
    say: A short piece cannot buckle, so its failure depends only on the area
    is: pi * (D**2 - d**2) / 4
    unit: mm^2
  sigma_c: {say: The first test therefore gives the crushing stress, is: P_c / A, unit: MPa}
  I: {say: A strut buckles by bending about a diameter, is: pi * (D**4 - d**4) / 64, unit: mm^4}
  k: {say: "The radius of gyration, defined by $I = Ak^2$, is the same for both struts", is: sqrt(I / A), unit: mm}
  lam_1: {say: The slenderness of the tested strut uses its effective length, is: K_1 * L_1 / k}
  a:
    say: "In Rankine's formula $\\sigma_c A$ is the crushing load, so the second test leaves only $a$ unknown"
    from: P_1 = P_c / (1 + a * lam_1**2)
    is: (P_c - P_1) / (P_1 * lam_1**2)
    also: (sigma_c * A / P_1 - 1) / lam_1**2
  fraction: {say: "The constant is usually quoted as a fraction, here 1/{1 / a}"}
  lam_2: {say: The new strut has its own length and end conditions, is: K_2 * L_2 / k}
  P_2:
    say: The constant belongs to the material, so it serves for the new strut too
    is: P_c / (1 + a * lam_2**2)
    also: sigma_c * A / (1 + a * lam_2**2)
    unit: kN
ask:
  sigma_c: {prompt: the crushing stress, marks: 2, magnitude: true}
  a:
    prompt: >-
      the constant $a$ in $P = \sigma_c A/(1 + a(L_e/k)^2)$, where $L_e$ is the effective length and $k$ the radius of
      gyration
    marks: 5
  P_2: {prompt: the failure load of the new strut, marks: 3, magnitude: true}
slips:
  actual-lengths:
    when: K_1 != 1
    instead: {K_1: 1, P_2: right.P_2}
    hint: The formula takes the effective length. Allow for how the tested strut was held.
  one-forgotten:
    instead: {a: P_c / P_1 / lam_1**2}
    hint: The denominator of the formula starts with 1. Subtract it before you divide by the slenderness squared.
  same-ends:
    instead: {K_2: K_1}
    hint: The two struts are held differently, so each has its own effective length factor.
examples:
  - given: {D: 5 cm, d: 4 cm, P_c: 240 kN, L_1: 2 m, K_1: 0.5, P_1: 158 kN, L_2: 3 m, K_2: 0.70711}
    expect: {sigma_c: 339.53 MPa, a: 0.00013299, P_2: 71.954 kN}
