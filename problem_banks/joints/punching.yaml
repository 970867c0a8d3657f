id: joints.punching
title: Punching shear of a plate and the stress in the punch
level: 1
minutes: 8
draw:
  d: {range: [16, 50], step: 2, unit: mm}
  b: {range: [1.25 * d, 2.5 * d], step: 5, unit: mm, absent: 0.5}
  t: {choose: [2, 3, 4, 5, 6, 8, 10], unit: mm}
  tau_u: {range: [200, 380], step: 10, unit: MPa}
  sigma_allow: {range: [500, 900], step: 50, unit: MPa}
require: [120 MPa < sigma < 0.85 * sigma_allow, t_max < d]
statement: >
  A flat-ended punch cuts a {if b == 0}round hole of diameter {d=}{else}rectangular hole, {d=} by {b=},{end} in a metal
  plate {t=} thick. The plate's ultimate shear strength is {tau_u=}.
figure:
  alt: A punch presses on a plate {t} thick, which rests on a die. Beside it is the outline of the hole.
  panels:
    - size: [210, 130]
      draw:
        - rect: {from: [-2.6 * d, 0], to: [-0.53 * d, -0.7 * d], fill: hatch}
        - rect: {from: [2.6 * d, 0], to: [0.53 * d, -0.7 * d], fill: hatch}
        - rect: {from: [-2.2 * d, 0], to: [2.2 * d, t], fill: light}
        - rect: {from: [-d / 2, t], to: [d / 2, t + 1.6 * d], fill: mid}
        - force: {at: [0, t + 1.6 * d], value: [1, $P$], push: true}
        - note: {at: [1.6 * d, t / 2], label: "Plate, {t} thick"}
        - note: {at: [-0.2 * d, t + d], label: Punch, side: left}
        - note: {at: [-1.6 * d, -0.4 * d], label: Die, side: below}
    - {when: b == 0, caption: The hole, size: [60, 60], section: {shape: round, diameter: d}}
    - {when: b > 0, caption: The hole, size: [70, 80], section: {shape: rectangle, width: d, depth: b}}
steps:
  s:
    say: The slug is sheared out all round its edge, whose length is $s$
    figure:
      alt: The slug, with the punch's force on top and shear stress acting upward on its edges.
      size: [110, 40]
      draw:
        - rect: {from: [-2, 0], to: [2, 1], fill: light}
        - force: {at: [0, 1], value: [1, $P$], push: true}
        - force: {at: [-2, 0, -7, 0], value: [1, $\tau_u$], angle: 90 deg, length: 30}
        - force: {at: [2, 0, 7, 0], value: [1, $\tau_u$], angle: 90 deg, length: 30}
    is: pi * d if b == 0 else 2 * (d + b)
    unit: mm
  P: {say: The sheared area is that length times the thickness of the plate, is: tau_u * s * t, unit: kN}
  A: {say: The punch carries this force on its own cross-section, is: pi * d**2 / 4 if b == 0 else d * b, unit: mm^2}
  sigma: {say: So its compressive stress is, is: P / A, unit: MPa}
  t_max:
    say: The thickest plate needs all the force that the punch may carry
    from: tau_u * s * t_max = sigma_allow * A
    is: sigma_allow * A / (tau_u * s)
    also: t * sigma_allow / sigma
    unit: mm
ask:
  P: {prompt: the force needed to punch the hole, marks: 2, magnitude: true}
  sigma: {prompt: the average compressive stress in the punch, magnitude: true}
  t_max:
    prompt: "the thickest plate of this metal that can be punched, if the punch may carry {sigma_allow=}"
    marks: 2
slips:
  face-sheared:
    instead: {P: tau_u * (pi * d**2 / 4 if b == 0 else d * b)}
    hint: The plate shears round the edge of the hole, through its thickness, and not across the face of the punch.
  half-the-edge:
    instead: {s: s / 2}
    hint: The cut runs all the way round the hole.
examples:
  - given: {d: 20 mm, b: 0 mm, t: 6 mm, tau_u: 300 MPa, sigma_allow: 700 MPa}
    expect: {P: 113.1 kN, sigma: 360 MPa, t_max: 11.667 mm}
  - given: {d: 20 mm, b: 30 mm, t: 6 mm, tau_u: 300 MPa, sigma_allow: 700 MPa}
    expect: {P: 180 kN, sigma: 300 MPa, t_max: 14 mm}
  - given: {d: 24 mm, b: 0 mm, t: 10 mm, tau_u: 220 MPa, sigma_allow: 700 MPa}
    expect: {P: 165.876 kN, sigma: 366.667 MPa, t_max: 19.0909 mm}
  - given: {d: 1.3125 in, b: 2.75 in, t: 0.3125 in, tau_u: 52 ksi, sigma_allow: 100 ksi}
    expect: {P: 132.031 kip, sigma: 36.5801 ksi, t_max: 0.85429 in}
