id: axial.bar-between-walls
title: Statically indeterminate bar fixed at both ends
level: 2
minutes: 14
us_edition: true
draw:
  first: {table: metals}
  second: {table: metals}
  E_1: first.E
  E_2: second.E
  A_1: {range: [600, 1600], step: 100, unit: mm^2}
  A_2: {range: [400, 1600], step: 100, unit: mm^2}
  L_1: {range: [300, 900], step: 50, unit: mm}
  L_2: {range: [300, 900], step: 50, unit: mm}
  P: {range: [60, 240], step: 10, unit: kN}
require:
  - sigma_1 < 0.6 * first.strength and -sigma_2 < 0.6 * second.strength
  - 0.15 < R_A / P < 0.85
statement: >
  The bar ABC is fixed to rigid walls at A and C, and is free of stress until an axial force of {P} acts to the right at
  B. AB is {first.name}, {L_1} long, with {A_1=} and {E_1=}. BC is {second.name}, {L_2} long, with {A_2=} and {E_2=}.
figure:
  bar:
    segments: [{length: L_1, area: A_1}, {length: L_2, area: A_2, fill: white}]
    walls: both
    loads: [{at: L_1, force: P}]
    names: [A, B, C]
steps:
  free_body:
    say: >-
      Both walls resist the load, with reactions $R_A$ and $R_C$ to the left. AB carries a tension $R_A$ and BC a
      compression $R_C$. Equilibrium gives one equation for the two, so the bar is statically indeterminate
    figure:
      bar:
        segments: [{length: [L_1, null], area: [A_1, null]}, {length: [L_2, null], area: [A_2, null], fill: white}]
        loads: [{at: 0, force: [-1, $R_A$]}, {at: L_1, force: P}, {at: L_1 + L_2, force: [-1, $R_C$]}]
        names: [A, B, C]
    show: R_A + R_C = P
  k_1: {say: The stiffness of AB is the force that stretches it by one unit, is: A_1 * E_1 / L_1, unit: kN/mm}
  k_2: {say: BC has its own stiffness, is: A_2 * E_2 / L_2, unit: kN/mm}
  R_A:
    say: "Compatibility gives the second equation: the walls do not move, so AB stretches as much as BC shortens"
    from: R_A / k_1 = (P - R_A) / k_2
    is: P * k_1 / (k_1 + k_2)
    unit: kN
  R_C: {say: The other wall takes the rest of the load, is: P - R_A, also: R_A * k_2 / k_1, unit: kN}
  sigma_1: {say: AB is in tension, is: R_A / A_1, unit: MPa}
  sigma_2: {say: BC is in compression, is: -R_C / A_2, unit: MPa}
  delta:
    say: B moves by the stretch of AB
    is: R_A / k_1
    also: [R_C / k_2, sigma_1 * L_1 / E_1, -sigma_2 * L_2 / E_2]
    unit: mm
ask:
  R_A: {prompt: the size of the reaction at A, marks: 3, magnitude: true}
  R_C: {prompt: the size of the reaction at C, magnitude: true}
  sigma_1: {prompt: the stress in AB, positive: tension}
  sigma_2: {prompt: the stress in BC, positive: tension}
  delta: {prompt: the movement of B, positive: right}
slips:
  halves: {instead: {R_A: P / 2}, hint: "The walls share the load by the stiffness, $AE/L$, of the part next to each."}
  shares-swapped: {instead: {R_A: P - R_A}, hint: The stiffer part takes the greater share of the load.}
  both-in-tension: {instead: {sigma_2: -sigma_2}, hint: B moves towards C. Think what that does to the length of BC.}
examples:
  - given: {E_1: 200 GPa, E_2: 70 GPa, A_1: 800 mm^2, A_2: 1500 mm^2, L_1: 400 mm, L_2: 700 mm, P: 150 kN}
    expect: {R_A: 109.091 kN, R_C: 40.9091 kN, sigma_1: 136.364 MPa, sigma_2: -27.2727 MPa, delta: 0.272727 mm}
  - given: {E_1: 70 GPa, E_2: 70 GPa, A_1: 1600 mm^2, A_2: 1600 mm^2, L_1: 500 mm, L_2: 800 mm, P: 150 kN}
    expect: {R_A: 92.3077 kN, R_C: 57.6923 kN, sigma_1: 57.6923 MPa, sigma_2: -36.0577 MPa, delta: 0.412088 mm}
  - given: {E_1: 14500 ksi, E_2: 28300 ksi, A_1: 1 in^2, A_2: 1.4 in^2, L_1: 28 in, L_2: 24 in, P: 16 kip}
    expect: {R_A: 3.82061 kip, R_C: 12.1794 kip, sigma_1: 3.82061 ksi, sigma_2: -8.69957 ksi, delta: 0.00737772 in}
