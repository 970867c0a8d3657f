id: joints.shaft-key
title: Length of a shaft key for shear and crushing
level: 2
minutes: 10
draw:
  d: {range: [30, 80], step: 5, unit: mm}
  b: {range: [0.24 * d, 0.32 * d], step: 2, unit: mm}
  h: {range: [0.6 * b, b], step: 1, unit: mm}
  T: {range: [200, 3000], step: 50, unit: N*m}
  tau_allow: {range: [40, 70], step: 5, unit: MPa}
  sigma_allow: {range: [100, 180], step: 10, unit: MPa}
require: ["0.8 * d < max(L_s, L_c) < 2 * d", abs(L_s / L_c - 1) > 0.05, 16 * T / (pi * d**3) < 60 MPa]
statement: >
  A rectangular key, {b=} wide and {h=} deep, passes a torque {T=} from a shaft of diameter {d=} to a hub. Half of its
  depth lies in the shaft and half in the hub. The allowable stresses in the key are {tau_allow=} in shear and
  {sigma_allow=} in crushing (bearing). Take the force on the key to act at the surface of the shaft.
figure:
  alt: The end of a shaft of diameter {d} inside a hub, with a key {b} wide and {h} deep sunk halfway into each.
  size: [170, 170]
  draw:
    - circle: {radius: 0.9 * d, fill: light}
    - circle: {radius: d / 2, fill: white}
    - rect: {from: [-b / 2, d / 2 - h / 2], to: [b / 2, d / 2 + h / 2], fill: dark}
    - diameter: {value: d, angle: -25 deg}
    - moment: {value: T, side: left, radius: 100}
    - note: {at: [0, d / 2 + h / 4], label: "Key, {b} wide\nand {h} deep"}
    - note: {at: [0.2 * d, -0.7 * d], label: Hub, side: below-right}
steps:
  F:
    say: >-
      The shaft pushes on the lower half of the key and the hub pushes back on the upper half, one radius from the axis
    figure:
      alt: The key, pushed one way on its lower half and the other way on its upper half, with the plane between dashed.
      size: [70, 60]
      draw:
        - rect: {to: [b, h], fill: light}
        - line: {through: [[0, h / 2], [b, h / 2]], stroke: dashed}
        - force: {at: [0, h / 4], value: [1, $F$], angle: 0, push: true}
        - force: {at: [b, 3 * h / 4], value: [1, $F$], angle: 180 deg, push: true}
    from: T = F * d / 2
    is: 2 * T / d
    unit: kN
  L_s:
    say: The key would shear on the dashed plane, whose area is its width times its length
    from: F = tau_allow * b * L_s
    is: F / (tau_allow * b)
    unit: mm
  L_c:
    say: Each side bears on only half of the depth
    from: F = sigma_allow * (h / 2) * L_c
    is: 2 * F / (sigma_allow * h)
    unit: mm
  governs:
    say: The key must meet both limits, so it needs the greater length
    options:
      shear: {label: Shear governs., when: L_s > L_c}
      crushing: Crushing governs.
ask:
  F: {prompt: the force on the key, magnitude: true}
  L_s: {prompt: the least length of key for the limit on shear, marks: 2}
  L_c: {prompt: the least length of key for the limit on crushing, marks: 2}
  governs: {prompt: "Which limit governs the length of the key?"}
slips:
  diameter-as-arm:
    instead: {F: T / d}
    hint: The force on the key acts at the radius of the shaft, not at its diameter.
  whole-depth:
    instead: {L_c: F / (sigma_allow * h)}
    hint: Only half of the key's depth bears on the shaft, and only half on the hub.
examples:
  - given: {d: 50 mm, b: 14 mm, h: 9 mm, T: 1000 N*m, tau_allow: 50 MPa, sigma_allow: 120 MPa}
    expect: {F: 40 kN, L_s: 57.143 mm, L_c: 74.074 mm}
  - given: {d: 55 mm, b: 16 mm, h: 12 mm, T: 1550 N*m, tau_allow: 40 MPa, sigma_allow: 120 MPa}
    expect: {F: 56.3636 kN, L_s: 88.0682 mm, L_c: 78.2828 mm, governs: shear}
  - given: {d: 2.5 in, b: 0.625 in, h: 0.6 in, T: 1700 lb*ft, tau_allow: 6 ksi, sigma_allow: 24 ksi}
    expect: {F: 16.32 kip, L_s: 4.352 in, L_c: 2.26667 in, governs: shear}
