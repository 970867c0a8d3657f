id: axial.thermal-series-walls
title: Thermal stress in two bars in series between walls
level: 2
minutes: 15
us_edition: true
draw:
  first: {table: metals, where: first.family == "steel"}
  second: {table: metals, where: second.family == "copper" or second.family == "aluminium"}
  E_1: first.E
  E_2: second.E
  alpha_1: first.alpha
  alpha_2: second.alpha
  A_1: {range: [400, 1200], step: 100, unit: mm^2}
  A_2: {range: [600, 2000], step: 100, unit: mm^2}
  L_1: {range: [250, 600], step: 50, unit: mm}
  L_2: {range: [250, 600], step: 50, unit: mm}
  dT: {range: [20, 60], step: 5, unit: K, signed: true}
require:
  - abs(sigma_1) < 0.7 * first.strength and abs(sigma_2) < 0.7 * second.strength and A_1 != A_2
  - abs(u_B) > 0.2 * alpha_1 * abs(dT) * L_1
statement: >
  {first.name | A} bar AB and {second.name | a} bar BC are joined end to end and fixed to rigid walls at A and C. They
  are free of stress until their temperature {if dT > 0}rises{else}falls{end} by {abs(dT)}. AB is {L_1} long, with
  {A_1=}, {E_1=} and {alpha_1=}. BC is {L_2} long, with {A_2=}, {E_2=} and {alpha_2=}.{if dT > 0} Neither buckles.{end}
figure:
  bar:
    segments: [{length: L_1, area: A_1}, {length: L_2, area: A_2, fill: mid}]
    walls: both
    names: [A, B, C]
steps:
  delta_T:
    say: If the wall at C were taken away, the two bars would change length freely by
    is: (alpha_1 * L_1 + alpha_2 * L_2) * dT
    unit: mm
  f_1: {say: The flexibility of AB is its stretch under a unit force, is: L_1 / (A_1 * E_1), unit: mm/kN}
  f_2: {say: BC has its own flexibility, is: L_2 / (A_2 * E_2), unit: mm/kN}
  N:
    say: >-
      No load acts at B, so one force $N$, drawn as a tension, runs through both bars. The walls keep the total length
      as it was
    figure:
      bar:
        segments: [{length: [L_1, null], area: [A_1, null]}, {length: [L_2, null], area: [A_2, null], fill: mid}]
        pull: [1, $N$]
        names: [A, B, C]
    from: delta_T + N * (f_1 + f_2) = 0
    is: -delta_T / (f_1 + f_2)
    unit: kN
  sigma_1: {say: Each bar carries this force on its own area, is: N / A_1, unit: MPa}
  sigma_2: {say: "The forces are equal, but the stresses are not", is: N / A_2, also: sigma_1 * A_1 / A_2, unit: MPa}
  u_B:
    say: "A is fixed, so B moves by the change in length of AB, thermal and elastic together"
    is: alpha_1 * dT * L_1 + N * f_1
    also: [-alpha_2 * dT * L_2 - N * f_2, alpha_1 * dT * L_1 + sigma_1 * L_1 / E_1]
    unit: mm
ask:
  N: {prompt: the axial force in the bars, marks: 4, positive: tension}
  sigma_1: {prompt: the stress in AB, positive: tension}
  sigma_2: {prompt: the stress in BC, positive: tension}
  u_B: {prompt: the movement of the joint B, marks: 2, positive: right}
slips:
  each-restrained:
    instead: {sigma_1: -E_1 * alpha_1 * dT, sigma_2: -E_2 * alpha_2 * dT}
    hint: "The joint can move, so only the total length is fixed, and not that of each bar."
  sense: {instead: {N: -N}, hint: Think whether the walls push or pull on bars that are trying to change length.}
  thermal-only: {instead: {u_B: alpha_1 * dT * L_1}, hint: The force in AB changes its length too.}
examples:
  - given: {E_1: 200 GPa, E_2: 100 GPa, alpha_1: 12e-6 1/K, alpha_2: 19e-6 1/K, A_1: 600 mm^2, A_2: 1000 mm^2,
            L_1: 300 mm, L_2: 500 mm, dT: 40 K}
    expect: {N: -69.8667 kN, sigma_1: -116.444 MPa, sigma_2: -69.8667 MPa, u_B: -0.0306667 mm}
  - given: {E_1: 200 GPa, E_2: 100 GPa, alpha_1: 1.2e-5 1/K, alpha_2: 1.9e-5 1/K, A_1: 500 mm^2, A_2: 2000 mm^2,
            L_1: 550 mm, L_2: 350 mm, dT: -45 K}
    expect: {N: 82.2414 kN, sigma_1: 164.483 MPa, sigma_2: 41.1207 MPa, u_B: 0.155328 mm}
  - given: {E_1: 30500 ksi, E_2: 16000 ksi, alpha_1: 6.67e-6 1/degF, alpha_2: 1e-5 1/degF, A_1: 1.4 in^2, A_2: 1 in^2,
            L_1: 18 in, L_2: 20 in, dT: 100 delta_degF}
    expect: {N: -19.1475 kip, sigma_1: -13.6768 ksi, sigma_2: -19.1475 ksi, u_B: 0.00393443 in}
