id: energy.truss-unit-load
title: Movement of an unloaded joint of a truss, by the unit load method
level: 3
minutes: 22
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [3, 6], step: 0.25, unit: m}
  a: {range: [0.35 * L, 0.65 * L], step: 0.25, unit: m}
  h: {range: [0.33 * L, 0.7 * L], step: 0.25, unit: m}
  P: {range: [40, 160], step: 5, unit: kN}
  stress: {range: [60, 120], step: 5, unit: MPa, hidden: true}
  A: {is: P * L / (h * stress), unit: mm^2, figures: 2}
valid: E > 0 and A > 0 and L > 0 and a > 0 and h > 0
statement: >
  A light pin-jointed truss is pinned to a vertical wall at A and at D, which is {h=} above A. The bars AB and DC are
  horizontal, and are {L=} and {a=} long. Two more bars join C to A and to B. Each bar has a cross-sectional area of
  {A}, and {E=}. A load of {P=} hangs from B, and no bar buckles. Use the unit load method or Castigliano's theorem.
figure:
  alt: >
    A truss on two pins in a wall, A and D, with D {h} above A. The level bar AB is {L} long and the level bar DC is
    {a} long. Sloping bars join C to A and to B, and a load of {P} hangs from B.
  draw:
    - truss: &truss
        joints: {A: [0, 0], B: [L, 0], C: [a, h], D: [0, h]}
        members: [AB, BC, AC, CD]
        supports: {A: {kind: pin, side: left}, D: {kind: pin, side: left}}
        loads: [{at: B, value: P}]
    - dimension: {from: D, to: C, label: "{a}", side: above}
    - dimension: {from: A, to: B, label: "{L}", side: below}
    - dimension: {from: A, to: D, label: "{h}", side: left}
steps:
  L_AC: {say: The length of the bar AC, is: sqrt(a**2 + h**2), unit: m}
  L_BC: {say: The length of the bar BC, is: sqrt((L - a)**2 + h**2), unit: m}
  N_BC:
    say: Find the real forces $N$ by the method of joints, with tension positive. At B, only BC can hold the load up
    is: P * L_BC / h
    unit: kN
  N_AB: {say: The horizontal forces at B balance, is: -N_BC * (L - a) / L_BC, unit: kN}
  N_AC: {say: At C the bar AC balances the downward pull $P$ of BC, is: -P * L_AC / h, unit: kN}
  N_CD: {say: Take moments about A for the whole truss, from: N_CD * h = P * L, is: P * L / h, unit: kN}
  n_AC:
    say: >
      Now take the load off and put a downward unit load at C, to find the forces $n$. Nothing acts at B, so AB and BC
      carry nothing, and AC holds the unit load up
    is: -L_AC / h
  n_CD: {say: Take moments about A for the truss under the unit load, is: a / h}
  products:
    say: >
      Multiply the two forces in each bar by its length. Castigliano's theorem gives the same table, since
      $n = \partial N/\partial Q$ for a dummy load $Q$ at C
    table:
      head: [Bar, Length, $N$, $n$, $nN$ × length]
      rows:
        - [AB, "{L}", "{N_AB}", "0", "0"]
        - [BC, "{L_BC}", "{N_BC}", "0", "0"]
        - [AC, "{L_AC}", "{N_AC}", "{n_AC}", "{n_AC * N_AC * L_AC | kN*m}"]
        - [CD, "{a}", "{N_CD}", "{n_CD}", "{n_CD * N_CD * a | kN*m}"]
  S:
    say: Add up the products for all the bars
    symbol: \sum nNL
    is: n_AC * N_AC * L_AC + n_CD * N_CD * a
    unit: kN*m
  delta_C:
    say: The virtual work of the unit load equals that of the forces $n$ moving through the real extensions $NL/(AE)$
    is: S / (A * E)
    unit: mm
solution_figures:
  panels:
    - truss:
        <<: *truss
        members:
          - {joins: AB, label: "{N_AB}"}
          - {joins: BC, label: "{N_BC}"}
          - {joins: AC, label: "{N_AC}"}
          - {joins: CD, label: "{N_CD}"}
      caption: Real forces $N$, tension positive
    - truss:
        <<: *truss
        members:
          - {joins: AB, label: "0"}
          - {joins: BC, label: "0"}
          - {joins: AC, label: "{n_AC}"}
          - {joins: CD, label: "{n_CD}"}
        loads: [{at: C, value: [1, "1"]}]
      caption: Forces $n$ under the unit load
ask:
  delta_C: {prompt: the vertical displacement of C, marks: 10, positive: down}
slips:
  unit-load-at-b:
    instead: {S: (N_AB**2 * L + N_BC**2 * L_BC + N_AC**2 * L_AC + N_CD**2 * a) / P}
    hint: That is the displacement of B. Put the unit load at the joint whose displacement you want.
  half-carried-over:
    instead: {delta_C: delta_C / 2}
    hint: The unit load is at its full value throughout the real movement, so virtual work has no factor of one half.
  compression-product-negative:
    instead: {S: -n_AC * N_AC * L_AC + n_CD * N_CD * a}
    hint: >
      AC is in compression under both the real load and the unit load. The product of two negative forces is positive.
examples:
  - given: {L: 4 m, a: 2 m, h: 2 m, P: 100 kN, A: 400 mm^2, E: 200 GPa}
    expect: {delta_C: 12.071 mm}
