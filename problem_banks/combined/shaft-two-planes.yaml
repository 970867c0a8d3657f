id: combined.shaft-two-planes
title: Diameter of a gear shaft bent in two planes and twisted
level: 3
minutes: 22
draw:
  a: {range: [200, 350], step: 25, unit: mm}
  b: {range: [300, 500], step: 50, unit: mm}
  c: {range: [200, 350], step: 25, unit: mm}
  r_B: {range: [80, 150], step: 10, unit: mm}
  r_C: {range: [60, 140], step: 10, unit: mm}
  F_B: {range: [2, 12], step: 0.5, unit: kN}
  tau_allow: {range: [40, 70], step: 5, unit: MPa}
require: [abs(r_B / r_C - 1) > 0.1, abs(M_B / M_C - 1) > 0.06]
statement: >
  A solid steel shaft turns steadily in bearings at A and D, which resist no moment. AB is {a=}, BC is {b=} and CD is
  {c=}. The gear at B has a radius {r_B=} and carries a tangential force {F_B=} along $-y$. The gear at C has a radius
  {r_C=} and carries a tangential force $F_C$ along $-z$. Ignore weight, radial tooth forces and the stress due to
  transverse shear.
figure:
  size: [380, 230]
  space:
    points: {A: [0, 0, 0], B: [a, 0, 0], C: [a + b, 0, 0], D: [a + b + c, 0, 0]}
    rods: {through: [A, D]}
    thickness: 11
    bearings: [A, D]
    wheels: [{at: B, radius: r_B, teeth: true}, {at: C, radius: r_C, teeth: true}]
    forces:
      - {at: [a, 0, r_B], value: F_B, along: -y, length: 56}
      - {at: [a + b, r_C, 0], value: [1, $F_C$], along: -z, length: 56}
    dimensions:
      - {from: A, to: B, label: "{a}", gap: 105}
      - {from: B, to: C, label: "{b}", gap: 105}
      - {from: C, to: D, label: "{c}", gap: 105}
    names: [A, B, C, D]
steps:
  T: {say: The gear at B puts a torque into the length BC, is: F_B * r_B, unit: N*m}
  F_C: {say: "The speed is steady, so the gear at C takes the same torque out", is: T / r_C, unit: kN}
  L: {say: The span between the bearings, is: a + b + c, unit: mm}
  A_y:
    say: Each force bends the shaft in its own plane, as a simple beam. In the vertical plane take moments about D
    figure:
      layout: column
      panels:
        - caption: Vertical plane
          size: [280, 60]
          beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: F_B, at: a}, points: {A: 0, B: a, C: a + b,
            D: L},
            dimensions: none, reactions: values}
        - caption: Horizontal plane, with $-z$ drawn downward
          size: [280, 60]
          beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: F_C, at: a + b}, points: {A: 0, B: a,
            C: a + b, D: L},
            dimensions: none, reactions: values}
    symbol: R_{Ay}
    is: F_B * (b + c) / L
    unit: kN
  D_y: {symbol: 'R_{Dy}', say: Resolve vertically, is: F_B - A_y, unit: kN}
  A_z: {symbol: 'R_{Az}', say: In the horizontal plane take moments about D, is: F_C * c / L, unit: kN}
  D_z: {symbol: 'R_{Dz}', say: Resolve horizontally, is: F_C - A_z, unit: kN}
  M_B:
    say: >-
      A round shaft bends alike about every diameter, so the two moments at a section add as vectors. At B, from the
      left
    is: a * sqrt(A_y**2 + A_z**2)
    unit: N*m
  M_C: {say: "At C, from the right", is: c * sqrt(D_y**2 + D_z**2), unit: N*m}
  T_e:
    say: >
      The worst section is just inside the gear at {if M_B > M_C}B{else}C{end}. The radius of Mohr's circle there is the
      shear stress that this equivalent torque would give alone
    is: sqrt(max(M_B, M_C)**2 + T**2)
    unit: N*m
  d:
    say: Set that stress to the allowable value
    from: tau_allow = 16 * T_e / (pi * d**3)
    is: (16 * T_e / (pi * tau_allow))**(1 / 3)
    unit: mm
ask:
  F_C: {prompt: the force $F_C$, magnitude: true}
  M_B: {prompt: the resultant bending moment at B, marks: 3, magnitude: true}
  M_C: {prompt: the resultant bending moment at C, marks: 2, magnitude: true}
  d:
    prompt: "the least diameter of the shaft, if the greatest shear stress may not exceed {tau_allow=} (Tresca)"
    marks: 3
slips:
  moments-added:
    instead: {M_B: a * (A_y + A_z), M_C: c * (D_y + D_z)}
    hint: The two bending moments are about axes at right angles, so they add as vectors.
  ratio-inverted:
    instead: {F_C: F_B * r_C / r_B}
    hint: The two gears carry the same torque, so the smaller has the greater force.
  torque-alone:
    instead: {T_e: T}
    hint: Bending adds to the greatest shear stress. Combine the worst moment with the torque.
examples:
  - given: {a: 250 mm, b: 400 mm, c: 300 mm, r_B: 120 mm, r_C: 80 mm, F_B: 5 kN, tau_allow: 50 MPa}
    expect: {F_C: 7.5 kN, M_B: 1095 N*m, M_C: 1589.3 N*m, d: 55.724 mm}
  - given: {a: 200 mm, b: 300 mm, c: 225 mm, r_B: 120 mm, r_C: 60 mm, F_B: 6 kN, tau_allow: 50 MPa}
    expect: {F_C: 12 kN, M_B: 1144.5 N*m, M_C: 1898.95 N*m, d: 59.1416 mm}
  - given: {a: 13 in, b: 18 in, c: 9 in, r_B: 3.5 in, r_C: 3 in, F_B: 1.8 kip, tau_allow: 10 ksi}
    expect: {F_C: 2.1 kip, M_B: 1412.28 lb*ft, M_C: 1297.08 lb*ft, d: 2.09601 in}
