id: energy.three-bar-truss
title: Three-bar truss, by work and energy
level: 2
minutes: 15
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  b: {range: [1.25, 3], step: 0.25, unit: m}
  h: {range: [0.5 * b, 1.4 * b], step: 0.25, unit: m}
  P: {range: [50, 200], step: 5, unit: kN}
  stress: {range: [40, 90], step: 5, unit: MPa, hidden: true}
  A: {is: P * sqrt(b**2 + h**2) / (b * stress), unit: mm^2, figures: 2}
valid: E > 0 and A > 0 and b > 0 and h > 0
statement: >
  A light pin-jointed truss ABC has a pin at A and a roller on level ground at C, {b=} to the right of A. The joint B
  is {h=} directly above A. Each bar has a cross-sectional area of {A}, and {E=}. A horizontal force of {P=}, acting
  to the right, is applied gradually at B. No bar buckles. Use the principle of work and energy.
figure:
  truss:
    joints: {A: [0, 0], B: [0, h], C: [b, 0]}
    members: [AB, BC, CA]
    supports: {A: pin, C: roller}
    loads: [{at: B, value: P, angle: 0}]
    dimensions: true
steps:
  L_BC: {say: The length of the sloping bar, is: sqrt(b**2 + h**2), unit: m}
  N_BC:
    say: >
      Find the bar forces by the method of joints, with tension positive. At B, only BC can balance the horizontal
      load
    from: P + N_BC * (b / L_BC) = 0
    is: -P * L_BC / b
    unit: kN
  N_AB: {say: The vertical forces at B balance, is: -N_BC * h / L_BC, unit: kN}
  N_CA: {say: The horizontal forces at C balance with no help from the roller, is: -N_BC * b / L_BC, unit: kN}
  S:
    say: >
      A bar stores $N^2 L/(2AE)$, whether it is in tension or compression. All three have the same $AE$, so add up
      $N^2 L$
    symbol: \sum N^2 L
    is: N_AB**2 * h + N_BC**2 * L_BC + N_CA**2 * b
    unit: kN^2*m
  U: {say: The strain energy of the truss, is: S / (2 * A * E), unit: J}
  delta_B:
    say: >
      The force grows from zero, so its work is half its final value times the movement along its line. All that work
      is stored as strain energy
    from: P * delta_B / 2 = U
    is: 2 * U / P
    unit: mm
solution_figures:
  truss:
    joints: {A: [0, 0], B: [0, h], C: [b, 0]}
    members: [{joins: AB, label: "{N_AB}"}, {joins: BC, label: "{N_BC}"}, {joins: CA, label: "{N_CA}"}]
    supports: {A: pin, C: roller}
    loads: [{at: B, value: P, angle: 0}]
  caption: Bar forces, tension positive
ask:
  delta_B: {prompt: the horizontal displacement of B, marks: 7, positive: right}
slips:
  full-work:
    instead: {delta_B: U / P}
    hint: A force that is applied gradually does work $P\delta/2$, not $P\delta$.
  compression-subtracted:
    instead: {S: N_AB**2 * h - N_BC**2 * L_BC + N_CA**2 * b}
    hint: Strain energy depends on the square of the force, so a bar in compression stores positive energy too.
  base-unloaded:
    instead: {N_CA: 0}
    hint: The roller cannot push sideways, so the bar CA must balance the horizontal thrust of BC at C.
examples:
  - given: {h: 2 m, b: 3.4641 m, P: 5 N, A: 0.2 m^2, E: 29e3 Pa}
    expect: {delta_B: 8.1587 mm}
