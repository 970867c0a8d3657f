id: torsion.motor-between-machines
title: Line shaft driven between two machines
level: 2
minutes: 14
us_edition: true
draw:
  material: {table: steels}
  G: material.G
  D: {range: [40, 65], step: 5, unit: mm}
  L_1: {range: [1, 2.5], step: 0.25, unit: m}
  L_2: {range: [1, 2.5], step: 0.25, unit: m}
  N: {range: [500, 1500], step: 100, unit: rpm, symbol: \omega}
  P_1: {range: [40, 120], step: 10, unit: kW}
  P_2: {range: [60, 200], step: 10, unit: kW}
require:
  - 20 MPa < tau_max < 100 MPa
  - P_1 != P_2 and abs(P_1 * L_1 / (P_2 * L_2) - 1) > 0.2
  - abs(theta / min(theta_1, theta_2) - 1) > 0.03  # The twist of one length alone would earn the marks.
  - L_2 != 2 * L_1  # Both slips would then give the same twist.
statement: >
  A solid {material.name} shaft ABC of diameter {D} runs at a steady {N}. A motor at B drives two machines, which take
  {P_1} at A and {P_2} at C. The length AB is {L_1} and BC is {L_2}. Take {G=}, and ignore bending and friction.
figure:
  bar:
    segments: [{length: L_1, diameter: D}, {length: L_2, diameter: [D, null]}]
    loads:
      - {at: 0, torque: [-1, "{P_1} out"], wheel: true}
      - {at: L_1, torque: [1, Motor], wheel: true}
      - {at: L_1 + L_2, torque: [-1, "{P_2} out"], wheel: true}
    names: [A, B, C]
steps:
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  free_body:
    say: >-
      Cut each length and keep the piece away from the motor. A machine that takes a power $P$ resists with a torque
      $P/\omega$
    figure:
      bar:
        segments: [{length: L_1}, {length: L_2}]
        loads: [{at: 0, torque: [-1, $P_1/\omega$]}, {at: L_1 + L_2, torque: [-1, $P_2/\omega$]}]
        names: [A, B, C]
        cuts: [{at: 0.6 * L_1, keep: start, torque: $T_1$}, {at: L_1 + 0.4 * L_2, torque: $T_2$, inward: true}]
  T_1: {say: "The motor's power divides at B, and AB carries only what is taken at A", is: P_1 / omega, unit: N*m}
  T_2: {say: "BC carries only what is taken at C, at the same speed", is: P_2 / omega, also: T_1 * P_2 / P_1, unit: N*m}
  J: {say: Both lengths have the same polar second moment of area, is: pi * D**4 / 32, unit: mm^4}
  tau_max:
    say: The stress is greatest at the surface of {if T_1 > T_2}AB{else}BC{end}, which has the greater torque
    is: T_1 * D / (2 * J) if T_1 > T_2 else T_2 * D / (2 * J)
    unit: MPa
  theta_1:
    say: The machine at A resists the drive, so A lags behind B by the twist of AB
    is: T_1 * L_1 / (G * J)
    unit: deg
  theta_2: {say: "In the same way, C lags behind B by the twist of BC", is: T_2 * L_2 / (G * J), unit: deg}
  theta:
    say: Both ends lag, so one turns relative to the other by the difference
    is: theta_1 - theta_2 if theta_1 > theta_2 else theta_2 - theta_1
    unit: deg
solution_figures:
  - draw:
      - bar:
          segments: [{length: [L_1, null]}, {length: [L_2, null]}]
          loads: [{at: 0, torque: -T_1}, {at: L_1, torque: T_1 + T_2}, {at: L_1 + L_2, torque: -T_2}]
          names: [A, B, C]
      - diagram: {title: Torque, pieces: [{to: L_1, value: T_1}, {to: L_1 + L_2, value: -T_2}]}
    caption: The two lengths are twisted in opposite senses
ask:
  T_1: {prompt: the size of the torque in AB, magnitude: true}
  T_2: {prompt: the size of the torque in BC, magnitude: true}
  tau_max: {prompt: the greatest shear stress in the shaft, marks: 2, magnitude: true}
  theta: {prompt: the size of the angle of twist of C relative to A, marks: 3, magnitude: true}
slips:
  twists-added:
    instead: {theta: theta_1 + theta_2}
    hint: Both ends turn the same way relative to B, so their twists partly cancel.
  whole-power:
    instead: {T_2: (P_1 + P_2) / omega}
    hint: The motor's power divides at B. Each length carries only what its own machine takes.
examples:
  - given: {D: 50 mm, L_1: 1.5 m, L_2: 1.5 m, N: 1200 rpm, P_1: 150 hp, P_2: 250 hp, G: 85 GPa}
    expect: {T_1: 890.11 N*m, T_2: 1483.5 N*m, tau_max: 60.444 MPa, theta: 0.97784 deg}
