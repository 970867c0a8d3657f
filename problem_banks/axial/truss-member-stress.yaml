id: axial.truss-member-stress
title: Stress in a truss member, and the area for a factor of safety
level: 2
minutes: 15
draw:
  a: {range: [2, 4], step: 0.5, unit: m}
  h: {range: [0.6 * a, 1.25 * a], step: 0.25, unit: m}
  P_B: {range: [20, 90], step: 5, unit: kN}
  P_C: {range: [P_B + 30 kN, 200 kN], step: 10, unit: kN}
  A_BC: {range: [700, 1600], step: 50, unit: mm^2}
  sigma_Y: {choose: [250, 275, 355], unit: MPa}
  n: {choose: [1.5, 1.8, 2, 2.2, 2.5]}
require: [30 MPa < sigma_BC < sigma_Y / n, abs(h / a - 1) > 0.05]
statement: >
  The pin-jointed steel truss shown has three panels, each {a=} long and {h=} deep. It rests on a pin at A and a roller
  at D, and carries {P_B} at B and {P_C} at C. The member BC has a cross-sectional area of {A_BC}. The yield stress is
  {sigma_Y}. Ignore the weight of the truss.
figure:
  size: [400, 200]
  draw:
    - truss:
        joints: {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [a, h], F: [2 * a, h]}
        members: [AB, BC, CD, AE, EF, FD, BE, CF, EC]
        supports: {A: pin, D: roller}
        loads: [{at: B, value: P_B}, {at: C, value: P_C}]
    - dimension: {from: [0, 0, 0, -70], to: [a, 0, 0, -70], label: "{a}", side: below}
    - dimension: {from: [a, 0, 0, -70], to: [2 * a, 0, 0, -70], label: "{a}", side: below}
    - dimension: {from: [2 * a, 0, 0, -70], to: [3 * a, 0, 0, -70], label: "{a}", side: below}
    - dimension: {from: [3 * a, 0], to: [3 * a, h], label: "{h}", side: right}
    - line: {through: [[2 * a, h, 14, 0], [3 * a, h, 3, 0]], stroke: thin}
steps:
  R_A:
    say: Take moments about D for the whole truss, to find the upward reaction at A
    from: R_A * 3 * a = P_B * 2 * a + P_C * a
    is: (2 * P_B + P_C) / 3
    unit: kN
  F_BC:
    say: >-
      Cut the middle panel and keep the left part, with each cut member in tension. The forces in EF and EC pass through
      E, so take moments there
    figure:
      alt: The part ABE, with the reaction, the load at B and the tensions in the three cut members.
      size: [150, 120]
      draw:
        - truss: {joints: {A: [0, 0], B: [a, 0], E: [a, h]}, members: [AB, AE, BE], loads: [{at: B, value: P_B}]}
        - force: {at: A, value: [1, $R_A$], angle: 90 deg, push: true}
        - force: {at: B, value: [1, "$F_{BC}$"], angle: 0}
        - force: {at: E, value: [1, "$F_{EF}$"], angle: 0}
        - force: {at: E, value: [1, "$F_{EC}$"], towards: [2 * a, 0], length: 60}
    from: F_BC * h = R_A * a
    is: R_A * a / h
    unit: kN
  sigma_BC: {say: The stress is this force over the member's area, is: F_BC / A_BC, unit: MPa}
  L_EC: {say: "The diagonal's length gives its slope, whose sine is $h/L_{EC}$", is: sqrt(a**2 + h**2), unit: m}
  F_EC:
    say: Resolve vertically for the same free body
    from: R_A = P_B + F_EC * h / L_EC
    is: (R_A - P_B) * L_EC / h
    also: (F_BC * h / a - P_B) * L_EC / h
    unit: kN
  A_EC:
    say: The allowable stress is the yield stress over the factor of safety
    from: F_EC / A_EC = sigma_Y / n
    is: n * F_EC / sigma_Y
    unit: mm^2
ask:
  sigma_BC: {prompt: the normal stress in BC, marks: 3, positive: tension}
  F_EC: {prompt: the force in the diagonal EC, marks: 2, positive: tension}
  A_EC: {prompt: "the least area of EC for a factor of safety of {n} against yielding", marks: 2}
slips:
  loads-shared: {instead: {R_A: (P_B + P_C) / 2}, hint: The loads are unequal. Take moments for the reaction.}
  component-for-force:
    instead: {F_EC: R_A - P_B}
    hint: Resolving gives the vertical component of the diagonal's force. The force itself is larger.
  factor-inverted: {instead: {A_EC: F_EC / (n * sigma_Y)}, hint: A factor of safety makes the member larger.}
examples:
  - given: {a: 3 m, h: 2.25 m, P_B: 40 kN, P_C: 130 kN, A_BC: 1000 mm^2, sigma_Y: 250 MPa, n: 2}
    expect: {sigma_BC: 93.3333 MPa, F_EC: 50 kN, A_EC: 400 mm^2}
  - given: {a: 3 m, h: 2.75 m, P_B: 50 kN, P_C: 110 kN, A_BC: 1550 mm^2, sigma_Y: 355 MPa, n: 2.2}
    expect: {sigma_BC: 49.2669 MPa, F_EC: 29.5979 kN, A_EC: 183.423 mm^2}
  - given: {a: 10 ft, h: 12 ft, P_B: 11 kip, P_C: 20 kip, A_BC: 1.8 in^2, sigma_Y: 40 ksi, n: 1.8}
    expect: {sigma_BC: 6.48148 ksi, F_EC: 3.90512 kip, A_EC: 0.175731 in^2}
