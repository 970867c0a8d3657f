id: torsion.pulley-shaft
title: Line shaft with four pulleys that put on and take off power
level: 2
minutes: 16
draw:
  N: {range: [200, 600], step: 50, unit: rpm, symbol: \omega}
  P_A: {range: [8, 30], step: 2, unit: kW}
  P_C: {range: [10, 40], step: 2, unit: kW}
  P_D: {range: [6, 24], step: 2, unit: kW}
  D_AB: {range: [30, 45], step: 5, unit: mm}
  D_BC: {range: [50, 60], step: 5, unit: mm}
  D_CD: {range: [30, 45], step: 5, unit: mm}
require: ["25 MPa < max(tau_AB, tau_BC, tau_CD) < 80 MPa", P_A != P_C + P_D]
statement: >
  A solid steel line shaft ABCD turns steadily at {N}. A belt drives the pulley B. The pulleys A, C and D take off
  {P_A=}, {P_C=} and {P_D=}. The diameter of AB is {D_AB}, that of BC is {D_BC} and that of CD is {D_CD}. Ignore
  bending, friction and stress concentration.
figure:
  size: [420, 100]
  bar:
    segments: [{length: 1, diameter: D_AB}, {length: 1, diameter: D_BC}, {length: 1, diameter: D_CD}]
    thickness: 30
    loads:
      - {at: 0, torque: [-1, "{P_A} out"], wheel: true}
      - {at: 1, torque: [1, Drive], wheel: true}
      - {at: 2, torque: [-1, "{P_C} out"], wheel: true}
      - {at: 3, torque: [-1, "{P_D} out"], wheel: true}
    names: [A, B, C, D]
steps:
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  T_AB:
    say: >-
      Cut each length and keep the piece away from the drive. Power is torque times angular speed, so a pulley that
      takes off a power $P$ resists with a torque $P/\omega$. AB supplies only A
    figure:
      bar:
        segments: [{length: 1}, {length: 1}, {length: 1}]
        loads:
          - {at: 0, torque: [-1, $P_A/\omega$]}
          - {at: 2, torque: [-1, $P_C/\omega$]}
          - {at: 3, torque: [-1, $P_D/\omega$]}
        names: [A, B, C, D]
        cuts:
          - {at: 0.6, keep: start, torque: "$T_{AB}$"}
          - {at: 1.4, torque: "$T_{BC}$", inward: true}
          - {at: 2.4, torque: "$T_{CD}$", inward: true}
    is: P_A / omega
    unit: N*m
  T_BC: {say: BC supplies both C and D, is: (P_C + P_D) / omega, unit: N*m}
  T_CD: {say: CD supplies only D, is: P_D / omega, unit: N*m}
  tau_AB:
    say: 'For a solid shaft $J = \pi D^4/32$, so the torsion formula $\tau = Tr/J$ gives this stress at the surface'
    is: 16 * T_AB / (pi * D_AB**3)
    unit: MPa
  tau_BC: {say: BC has its own torque and diameter, is: 16 * T_BC / (pi * D_BC**3), unit: MPa}
  tau_CD: {say: So has CD, is: 16 * T_CD / (pi * D_CD**3), unit: MPa}
solution_figures:
  - caption: The two sides of the drive are twisted opposite ways
    draw:
      - bar: {segments: [{length: 1}, {length: 1}, {length: 1}], names: [A, B, C, D]}
      - diagram: {title: Torque, pieces: [{to: 1, value: T_AB}, {to: 2, value: -T_BC}, {to: 3, value: -T_CD}]}
ask:
  T_BC: {prompt: the size of the torque in BC, marks: 2, magnitude: true}
  tau_AB: {prompt: the greatest shear stress in AB, marks: 2, magnitude: true}
  tau_BC: {prompt: the greatest shear stress in BC, magnitude: true}
  tau_CD: {prompt: the greatest shear stress in CD, marks: 2, magnitude: true}
slips:
  nearest-pulley: {instead: {T_BC: P_C / omega}, hint: A length carries the power of every pulley beyond it.}
  whole-power:
    instead: {T_BC: (P_A + P_C + P_D) / omega}
    hint: "The power divides at B, and what goes to A does not pass through BC."
  turns-as-radians:
    instead: {omega: N / (2 * pi)}
    hint: 'The speed in $P = T\omega$ is in radians a second, and a revolution is $2\pi$ radians.'
examples:
  - given: {N: 300 rpm, P_A: 20 kW, P_C: 30 kW, P_D: 12 kW, D_AB: 40 mm, D_BC: 55 mm, D_CD: 35 mm}
    expect: {T_BC: 1336.9 N*m, tau_AB: 50.6606 MPa, tau_BC: 40.9243 MPa, tau_CD: 45.373 MPa}
  - given: {N: 600 rpm, P_A: 22 kW, P_C: 38 kW, P_D: 14 kW, D_AB: 30 mm, D_BC: 60 mm, D_CD: 30 mm}
    expect: {T_BC: 827.606 N*m, tau_AB: 66.0464 MPa, tau_BC: 19.5137 MPa, tau_CD: 42.0295 MPa}
  - given: {N: 350 rpm, P_A: 28 hp, P_C: 36 hp, P_D: 14 hp, D_AB: 1.5 in, D_BC: 2 in, D_CD: 1.5 in}
    expect: {T_BC: 750.302 lb*ft, tau_AB: 7.60855 ksi, tau_BC: 5.73188 ksi, tau_CD: 3.80427 ksi}
