id: combined.post-two-forces
title: Axial, bending and shear stresses at the base of a post
level: 2
minutes: 15
us_edition: true
draw:
  b: {range: [40, 80], step: 10, unit: mm}
  h: {range: [80, 160], step: 20, unit: mm}
  L: {range: [4 * h, 7 * h], step: 50, unit: mm}
  c: {range: [0.15 * h, 0.35 * h], step: 5, unit: mm}
  P: {range: [60, 400], step: 10, unit: kN}
  H: {range: [4, 40], step: 1, unit: kN}
valid: c < h / 2
require: [sigma_A > 10 MPa, sigma_B > -160 MPa, sigma_a < -12 MPa, abs(sigma_C) > 8 MPa]
statement: >
  A short steel post, {L=} high, is fixed at its base. Its section is a rectangle, {h=} wide in the plane of the figure
  and {b=} thick. At the top it carries {P=} down its axis and {H=} horizontally to the right. On the section at the
  base, A is on the left face, B is on the right face, and C is {c=} to the left of the axis. Ignore the post's weight
  and its deflection.
figure:
  alt: A post {L} high with {P} down its axis and {H} to the right at its top, and its base section with A, B and C.
  panels:
    - size: [110, 180]
      draw:
        - rect: {from: [-h / 2, 0], to: [h / 2, L], fill: light}
        - ground: [[-h / 2, 0, -26, 0], [h / 2, 0, 26, 0]]
        - force: {at: [0, L], value: P, push: true}
        - force: {at: [-h / 2, L], value: H, angle: 0, push: true}
        - point: {at: [-h / 2, 0], label: A, side: above-left}
        - point: {at: [h / 2, 0], label: B}
        - dimension: {from: [h / 2, 0, 22, 0], to: [h / 2, L], label: "{L}", side: right}
    - caption: Section at the base
      size: [150, 100]
      draw:
        - section: {shape: rectangle, width: h, depth: b}
        - line: {through: [[h / 2, 0, 0, -6], [h / 2, b, 0, 6]], stroke: centre}
        - point: {at: [0, b / 2], label: A, side: right}
        - point: {at: [h, b / 2], label: B, side: left}
        - point: {at: [h / 2 - c, b], label: C, side: below}
        - dimension: {from: [h / 2 - c, b], to: [h / 2, b], label: "{c}", side: above}
steps:
  M:
    say: Cut at the base. The cut carries a compression $P$, a shear force $H$ and a moment that stretches the left face
    figure:
      size: [60, 110]
      draw:
        - rect: {from: [0, 0, -13, 0], to: [0, L, 13, 0], fill: light}
        - force: {at: [0, L], value: [1, $P$], push: true}
        - force: {at: [0, L, -13, 0], value: [1, $H$], angle: 0, push: true}
        - cut: {facing: -90 deg, normal: [-1, $P$], shear: [1, $H$], moment: [-1, $M$]}
    is: H * L
    unit: kN*m
  I: {say: The second moment about the axis of bending, is: b * h**3 / 12, unit: mm^4}
  sigma_a: {say: The axial force compresses the whole section evenly, is: -P / (b * h), unit: MPa}
  sigma_A:
    say: "Add the bending stress $My/I$, with $y$ measured to the left of the axis"
    is: sigma_a + M * (h / 2) / I
    unit: MPa
  sigma_B:
    say: On the right face both are compressive
    is: sigma_a - M * (h / 2) / I
    also: 2 * sigma_a - sigma_A
    unit: MPa
  sigma_C:
    say: C is on the stretched side, at $y = c$
    is: sigma_a + M * c / I
    also: sigma_a + (sigma_A - sigma_a) * 2 * c / h
    unit: MPa
  Q:
    say: The first moment about the axis of the area to the left of C
    is: b * (h / 2 - c) * (h / 2 + c) / 2
    unit: mm^3
  tau_C: {say: The shear formula gives the stress at C from the shear force $H$, is: H * Q / (I * b), unit: MPa}
ask:
  sigma_A: {prompt: the vertical normal stress at A, marks: 2, positive: tension}
  sigma_B: {prompt: the vertical normal stress at B, positive: tension}
  sigma_C: {prompt: the vertical normal stress at C, positive: tension}
  tau_C: {prompt: the shear stress on the section at C, marks: 2, magnitude: true}
slips:
  thrust-as-tension:
    instead: {sigma_a: -sigma_a}
    hint: The vertical load compresses the post, so its stress is negative.
  sides-swapped:
    instead: {M: -M}
    hint: The post bends away from the horizontal force, which stretches the face that it pushes on.
  average-shear:
    instead: {tau_C: H / (b * h)}
    hint: Shear stress is not even across the section. Use the first moment of the area beyond the point.
examples:
  - given: {b: 50 mm, h: 120 mm, L: 600 mm, c: 30 mm, P: 150 kN, H: 15 kN}
    expect: {sigma_A: 50 MPa, sigma_B: -100 MPa, sigma_C: 12.5 MPa, tau_C: 2.8125 MPa}
  - given: {b: 50 mm, h: 80 mm, L: 450 mm, c: 20 mm, P: 220 kN, H: 11 kN}
    expect: {sigma_A: 37.8125 MPa, sigma_B: -147.812 MPa, sigma_C: -8.59375 MPa, tau_C: 3.09375 MPa}
  - given: {b: 3 in, h: 4 in, L: 20 in, c: 1 in, P: 72 kip, H: 5.8 kip}
    expect: {sigma_A: 8.5 ksi, sigma_B: -20.5 ksi, sigma_C: 1.25 ksi, tau_C: 0.54375 ksi}
