id: statics.concurrent-resultant
title: Resultant of concurrent forces by resolution
level: 1
minutes: 10
draw:
  F_1: {range: [10, 60], step: 2, unit: kN}
  theta_1: {range: [20, 70], step: 5, unit: deg}
  F_2: {range: [10, 60], step: 2, unit: kN}
  theta_2: {range: [110, 160], step: 5, unit: deg}
  F_3: {range: [10, 60], step: 2, unit: kN}
  theta_3: {range: [200, 250], step: 5, unit: deg, when: F_3 > 0}
  F_4: {range: [10, 60], step: 2, unit: kN, absent: 0.4}
  theta_4: {range: [290, 340], step: 5, unit: deg, when: F_4 > 0}
require: ["R > 0.2 * max(F_1, F_2, F_3, F_4)", "min(abs(R_x), abs(R_y)) > 0.1 * R"]
statement: >
  A small ring at O is pulled by forces of {list}{if F_1 != 0}{F_1=} at {theta_1=}{end}{and} {if F_2 != 0}{F_2=} at
  {theta_2=}{end}{and}{if F_3 != 0}{F_3=} at {theta_3=}{end}{and} {if F_4 != 0}{F_4=} at {theta_4=}{end}{end}, all in
  one plane. Each angle is measured anticlockwise from $+x$, with $x$ to the right and $y$ upward.
figure:
  alt: Axes at O, with each force drawn outward and labelled with its size and direction.
  draw:
    - axes: {length: 110}
    - force: {value: F_1, angle: theta_1, length: 90, label: "{F_1} at {theta_1}"}
    - force: {value: F_2, angle: theta_2, length: 90, label: "{F_2} at {theta_2}"}
    - force: {value: F_3, angle: theta_3, length: 90, label: "{F_3} at {theta_3}"}
    - force: {value: F_4, angle: theta_4, length: 90, label: "{F_4} at {theta_4}"}
    - point: {at: [0, 0], label: O, mark: ring}
steps:
  R_x:
    say: Components along one axis add as numbers, and with angles from $+x$ each cosine carries the right sign
    is: F_1 * cos(theta_1) + F_2 * cos(theta_2) + F_3 * cos(theta_3) + F_4 * cos(theta_4)
    unit: kN
  R_y:
    say: The components along $y$ take the sine, which is negative for a force that points below the $x$ axis
    is: F_1 * sin(theta_1) + F_2 * sin(theta_2) + F_3 * sin(theta_3) + F_4 * sin(theta_4)
    unit: kN
  R:
    say: The two sums act at right angles, so Pythagoras' theorem combines them
    is: sqrt(R_x**2 + R_y**2)
    unit: kN
  alpha:
    say: The sizes of the components give the acute angle between the resultant and the $x$ axis
    is: atan(abs(R_y) / abs(R_x)) if R_x != 0 else 90 deg
    unit: deg
  theta_R:
    cases:
      - {when: R_x >= 0 and R_y >= 0, say: "The signs show that it points up and to the right", is: alpha}
      - {when: R_y >= 0, say: "The signs show that it points up and to the left", is: 180 deg - alpha}
      - {when: R_x < 0, say: "The signs show that it points down and to the left", is: 180 deg + alpha}
      - {say: "The signs show that it points down and to the right", is: 360 deg - alpha}
    unit: deg
solution_figures:
  panels:
    - caption: Polygon of forces
      vectors:
        forces:
          - {value: [F_1, $F_1$], angle: theta_1}
          - {value: [F_2, $F_2$], angle: theta_2}
          - {value: [F_3, $F_3$], angle: theta_3}
          - {value: [F_4, $F_4$], angle: theta_4}
        resultant: $R$
    - caption: The resultant and its components
      size: [150, 130]
      vectors:
        forces: [{value: [R_x, $R_x$], angle: 0, corner: $\alpha$}, {value: [R_y, $R_y$], angle: 90 deg}]
        resultant: "{R=}"
ask:
  R_x: {prompt: the $x$ component of the resultant, marks: 2, positive: right}
  R_y: {prompt: the $y$ component of the resultant, marks: 2, positive: up}
  R: {prompt: the size of the resultant, magnitude: true}
  theta_R:
    prompt: the direction of the resultant from $+x$, between 0° and 360°
    marks: 2
    positive: anticlockwise
    modulo: 360 deg
slips:
  wrong-quadrant:
    when: R_x < 0
    instead: {theta_R: atan(R_y / R_x)}
    hint: A calculator's inverse tangent always points to the right. Sketch the components to find the quadrant.
  signs-ignored:
    instead:
      R_x: F_1 * abs(cos(theta_1)) + F_2 * abs(cos(theta_2)) + F_3 * abs(cos(theta_3)) + F_4 * abs(cos(theta_4))
      R_y: F_1 * abs(sin(theta_1)) + F_2 * abs(sin(theta_2)) + F_3 * abs(sin(theta_3)) + F_4 * abs(sin(theta_4))
    hint: Components to the left or downward are negative.
  sine-for-cosine:
    instead: {R_x: right.R_y, R_y: right.R_x}
    hint: With angles measured from $x$, the $x$ component takes the cosine.
examples:
  - given: {F_1: 200 N, theta_1: 26.565051 deg, F_2: 120 N, theta_2: 126.869898 deg, F_3: 50 N, theta_3: 240 deg,
            F_4: 100 N, theta_4: 310 deg}
    expect: {R_x: 146.16 N, R_y: 65.537 N, R: 160.18 N, theta_R: 24.15 deg}
  - given: {F_1: 10 kN, theta_1: 30 deg, F_2: 15 kN, theta_2: 60 deg, F_3: 20 kN, theta_3: 90 deg, F_4: 40 kN,
            theta_4: 120 deg}
    expect: {R_x: -3.8397 kN, R_y: 72.631 kN, R: 72.733 kN, theta_R: 93.026 deg}
  - given: {F_1: 20 N, theta_1: 30 deg, F_2: 30 N, theta_2: 150 deg, F_3: 0 N, theta_3: 0 deg, F_4: 0 N,
            theta_4: 0 deg}
    expect: {R_x: -8.6603 N, R_y: 25 N, R: 26.458 N, theta_R: 109.11 deg}
