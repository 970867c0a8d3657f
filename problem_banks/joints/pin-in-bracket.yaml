id: joints.pin-in-bracket
title: Pin of a bell crank in single or double shear
level: 2
minutes: 12
draw:
  n: {choose: [1, 2]}
  a: {range: [100, 250], step: 25, unit: mm}
  b: {range: [150, 400], step: 25, unit: mm}
  P: {range: [2, 12], step: 0.5, unit: kN}
  theta: {range: [40, 75], step: 5, unit: deg}
  d: {choose: [10, 12, 16, 20], unit: mm}
  tau_allow: {range: [60, 100], step: 10, unit: MPa}
require: [20 MPa < tau < 0.9 * tau_allow, B_x > 0.3 * P, abs(R / F - 1) > 0.04]
statement: >
  The bell crank ABC turns on a pin of diameter {d=} at B, which is in {if n == 1}single{else}double{end} shear. The arm
  BA is upright and {a=} long, and the arm BC is level and {b=} long. A force {P=} pulls at C, at {theta=} below the
  horizontal, and a horizontal rod holds A. Ignore friction and the weight of the crank.
figure:
  alt: >
    A bell crank pinned at its corner B. A rod runs to the left from A, {a} above B. At C, {b} to the right of B, a
    force {P} pulls down and to the right. The pin passes through the crank and
    {if n == 1}one bracket plate{else}a bracket plate on each side of it{end}.
  panels:
    - size: [260, 150]
      points: {A: [0, a], B: [0, 0], C: [b, 0], W: [-0.4 * b, a]}
      draw:
        - {line: {through: [W, A], stroke: thick}}
        - fixed: {at: W, side: left}
        - link: {through: [A, B, C], pins: [A, C]}
        - pin: B
        - force: {at: C, value: P, angle: -theta, length: 60}
        - angle: {at: C, to: -theta, label: "{theta}", reference: true}
        - point: {at: [0, a, 0, 8], label: A, mark: none, side: above}
        - point: {at: [0, 0, 8, 8], label: B, mark: none}
        - point: {at: [b, 0, 0, 8], label: C, mark: none, side: above}
        - dimension: {from: [0, 0, 0, -26], to: [b, 0, 0, -8], label: "{b}", side: below}
        - dimension: {from: [0, 0, -30, 0], to: [0, a, -30, 0], label: "{a}", side: "on"}
        - line: {through: [[0, 0, -36, 0], [0, 0, -12, 0]], stroke: thin}
    - caption: The pin at B
      size: [60, 90]
      draw:
        - rect: {from: [-0.5, -1], to: [0.5, 3], fill: light}
        - rect: {from: [0.55, -2.5], to: [1.25, 1], fill: mid}
        - {rect: {from: [-0.55, -2.5], to: [-1.25, 1], fill: mid}, when: n == 2}
        - ground: [[-2, -2.5], [2, -2.5]]
        - bolt: {from: [1.25, 0], to: [-1.25 if n == 2 else -0.5, 0], diameter: [0.8, "Ø{d}"], kind: pin}
steps:
  F:
    say: Draw the crank free, with the rod's pull $F$ and the pin's force in two components. Take moments about B
    figure:
      alt: The crank alone. F pulls A to the left, P pulls C, and the pin pushes B to the right and upward.
      size: [200, 110]
      draw:
        - link: {through: [[0, a], [0, 0], [b, 0]], pins: [[0, a], [0, 0], [b, 0]]}
        - force: {at: [0, a], value: [1, $F$], angle: 180 deg}
        - force: {at: [b, 0], value: [1, $P$], angle: -theta}
        - force: {value: [1, $B_x$], angle: 0, push: true}
        - force: {value: [1, $B_y$], angle: 90 deg, push: true}
    from: F * a = P * sin(theta) * b
    is: P * sin(theta) * b / a
    unit: kN
  B_x: {say: Resolve horizontally, is: F - P * cos(theta), unit: kN}
  B_y: {say: Resolve vertically, is: P * sin(theta), unit: kN}
  R: {say: The pin carries the resultant of these components, is: sqrt(B_x**2 + B_y**2), unit: kN}
  V:
    say: >
      {if n == 1}In single shear one section of the pin ($n = 1$) carries all of it{else}In double shear two sections of
      the pin ($n = 2$) share it{end}
    is: R / n
    unit: kN
  tau: {say: The average shear stress is that force over the pin's section, is: V / (pi * d**2 / 4), unit: MPa}
  d_min:
    say: The smallest pin works at the allowable stress
    from: tau_allow * pi * d_min**2 / 4 = V
    is: sqrt(4 * V / (pi * tau_allow))
    also: d * sqrt(tau / tau_allow)
    unit: mm
ask:
  F: {prompt: the force in the rod, magnitude: true}
  R: {prompt: the resultant force on the pin at B, marks: 2, magnitude: true}
  tau: {prompt: the average shear stress in that pin, marks: 2, magnitude: true}
  d_min: {prompt: "the least diameter that the pin could have, if the allowable shear stress is {tau_allow=}"}
slips:
  shear-planes:
    instead: {V: R / (3 - n)}
    hint: Count the sections of the pin that would have to shear through for the crank to come away.
  components-added:
    instead: {R: B_x + B_y}
    hint: The two components on the pin are at right angles, so they add as vectors.
  whole-load-turns:
    instead: {F: P * b / a}
    hint: Only the component of the load at right angles to BC has a moment about B.
examples:
  - given: {n: 1, a: 150 mm, b: 300 mm, P: 6 kN, theta: 60 deg, d: 16 mm, tau_allow: 80 MPa}
    expect: {F: 10.392 kN, R: 9.0358 kN, tau: 44.941 MPa, d_min: 11.992 mm}
  - given: {n: 2, a: 150 mm, b: 300 mm, P: 6 kN, theta: 60 deg, d: 16 mm, tau_allow: 80 MPa}
    expect: {F: 10.392 kN, R: 9.0358 kN, tau: 22.47 MPa, d_min: 8.4797 mm}
  - given: {n: 2, a: 150 mm, b: 225 mm, P: 10 kN, theta: 65 deg, d: 16 mm, tau_allow: 90 MPa}
    expect: {F: 13.5946 kN, R: 13.0348 kN, tau: 32.415 MPa, d_min: 9.60222 mm}
  - given: {n: 1, a: 4 in, b: 9 in, P: 1.3 kip, theta: 50 deg, d: 0.625 in, tau_allow: 12 ksi}
    expect: {F: 2.24068 kip, R: 1.72218 kip, tau: 5.61344 ksi, d_min: 0.427469 in}
