id: vessels.helical-weld
title: Normal and shear stress on the helical weld of a thin cylinder
level: 2
minutes: 12
draw:
  d: {range: [500, 1500], step: 50, unit: mm}
  t: {choose: [6, 8, 10, 12, 15], unit: mm}
  p: {range: [0.8, 3], step: 0.1, unit: MPa, us: psi}
  beta: {choose: [50, 55, 60, 65, 70], unit: deg}
require: [40 MPa < sigma_h < 150 MPa, d > 40 * t]
statement: >
  A cylindrical tank with closed ends is made from steel strip {t=} thick, welded along a helix. The weld makes an angle
  {beta=} with the axis of the tank. The inside diameter is {d=} and the gauge pressure is {p=}. Use thin-wall theory
  with the inside diameter.
figure:
  alt: A level cylinder of diameter {d}, with a helical weld that crosses its axis at {beta}.
  size: [330, 110]
  draw:
    - outline:
        through: [[-3.2, -1], [3.2, -1], {to: [3.2, 1], about: [2.2, 0]}, [-3.2, 1], {to: [-3.2, -1], about: [-2.2, 0]}]
        fill: light
    - line: {through: [[-3.9, 0], [3.9, 0]], stroke: centre}
    - curve: {x: t / tan(beta), y: sin(t * 1 rad), from: -pi / 2, to: pi / 2, stroke: thick}
    - angle: {to: beta, label: "{beta}", radius: 24}
    - note: {at: [-0.8 / tan(beta), -0.717], label: Weld, side: below}
    - dimension: {from: [2.4, -1], to: [2.4, 1], label: "Ø{d}\ninside", side: right}
steps:
  sigma_h: {say: A lengthwise cut gives the hoop stress of a thin cylinder, is: p * d / (2 * t), unit: MPa}
  sigma_l: {say: "A cut across gives the lengthwise stress, which is half as much", is: sigma_h / 2, unit: MPa}
  theta:
    say: These are principal stresses. The normal to the weld makes this angle with the axis
    is: 90 deg - beta
    unit: deg
  sigma_w:
    say: Cut a wedge of wall along the weld, and resolve the forces on it at right angles to the weld
    figure: {wedge: {sx: sigma_l, sy: sigma_h, normal: -theta}}
    is: sigma_l * cos(theta)**2 + sigma_h * sin(theta)**2
    unit: MPa
  tau_w: {say: Resolve them along the weld, is: (sigma_h - sigma_l) * sin(theta) * cos(theta), unit: MPa}
ask:
  sigma_h: {prompt: the hoop stress, positive: tension}
  sigma_w: {prompt: the normal stress at right angles to the weld, marks: 3, positive: tension}
  tau_w: {prompt: the shear stress along the weld, marks: 2, magnitude: true}
slips:
  angle-of-weld:
    instead: {theta: beta}
    hint: The angle given is to the weld itself. The transformation needs the angle to its normal.
  open-ends:
    instead: {sigma_l: 0 MPa}
    hint: The pressure on the closed ends causes a lengthwise stress too.
  radius-for-diameter:
    instead: {sigma_h: sigma_h / 2}
    hint: The hoop stress is the pressure times the radius over the thickness.
examples:
  - given: {d: 1000 mm, t: 10 mm, p: 2 MPa, beta: 55 deg}
    expect: {sigma_h: 100 MPa, sigma_w: 66.449 MPa, tau_w: 23.492 MPa}
  - given: {d: 800 mm, t: 12 mm, p: 2.3 MPa, beta: 50 deg}
    expect: {sigma_h: 76.6667 MPa, sigma_w: 54.1717 MPa, tau_w: 18.8755 MPa}
  - given: {d: 58 in, t: 0.5 in, p: 160 psi, beta: 50 deg}
    expect: {sigma_h: 9.28 ksi, sigma_w: 6.55714 ksi, tau_w: 2.28475 ksi}
