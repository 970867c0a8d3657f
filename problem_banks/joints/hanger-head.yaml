id: joints.hanger-head
title: Tension, punching shear and bearing in a hanger rod with a disc head
level: 1
minutes: 9
draw:
  d: {choose: [16, 20, 24, 30, 36], unit: mm}
  d_h: {range: [d + 2 mm, d + 8 mm], step: 2, unit: mm}
  D: {range: [1.7 * d, 2.4 * d], step: 5, unit: mm}
  t: {range: [0.35 * d, 0.7 * d], step: 1, unit: mm}
  P: {range: [15, 140], step: 5, unit: kN}
  tau_allow: {range: [70, 100], step: 5, unit: MPa}
valid: d <= d_h < D
require: [60 MPa < sigma < 150 MPa, tau < 0.9 * tau_allow, abs(sigma_b / tau - 1) > 0.04]
statement: >
  A steel hanger rod of diameter {d=} passes through a hole of diameter {d_h=} in a thick plate. It hangs by its disc
  head, which has a diameter {D=} and is {t=} thick, and it carries a load {P=}.
figure:
  alt: A rod hangs through a hole in a plate, with its flat round head resting on the plate. A load {P} pulls it down.
  size: [210, 170]
  draw:
    - rect: {from: [-D, 0], to: [-d_h / 2, -0.7 * d], fill: hatch}
    - rect: {from: [D, 0], to: [d_h / 2, -0.7 * d], fill: hatch}
    - polygon:
        through: [[-D / 2, t], [D / 2, t], [D / 2, 0], [d / 2, 0], [d / 2, -2.6 * d], [-d / 2, -2.6 * d], [-d / 2, 0],
          [-D / 2, 0]]
        fill: light
    - force: {at: [0, -2.6 * d], value: P}
    - dimension: {from: [-D / 2, t], to: [D / 2, t], label: "Ø{D}", side: above}
    - dimension: {from: [D / 2, 0], to: [D / 2, t], label: "{t}", side: right}
    - note: {at: [0.3 * d, -2 * d], label: "Rod Ø{d}", side: right}
    - note: {at: [-d_h / 2, -0.7 * d], label: "Hole Ø{d_h}", side: below-left}
steps:
  sigma: {say: The rod carries the load in tension on its cross-section, is: P / (pi * d**2 / 4), unit: MPa}
  tau:
    say: >-
      The rod could pull a plug out of the head. The plug's side is a cylinder of the rod's diameter and the head's
      thickness
    figure:
      alt: The rod with the plug of the head above it, held up by shear stress on the plug's side.
      size: [50, 80]
      draw:
        - rect: {from: [-d / 2, t], to: [d / 2, -1.5 * d], fill: light}
        - rect: {from: [-d / 2, t], to: [d / 2, 0], fill: mid}
        - force: {at: [0, -1.5 * d], value: [1, $P$]}
        - force: {at: [-d / 2, 0, -7, 0], value: [1, $\tau$], angle: 90 deg, length: 28}
        - force: {at: [d / 2, 0, 7, 0], value: [1, $\tau$], angle: 90 deg, length: 28}
    is: P / (pi * d * t)
    unit: MPa
  A_b: {say: The head rests on the ring between the hole and its own rim, is: pi * (D**2 - d_h**2) / 4, unit: mm^2}
  sigma_b: {say: The bearing stress is the load over that ring, is: P / A_b, unit: MPa}
  t_min:
    say: The thinnest head works at the allowable shear stress
    is: P / (pi * d * tau_allow)
    also: t * tau / tau_allow
    unit: mm
ask:
  sigma: {prompt: the tensile stress in the rod, magnitude: true}
  tau: {prompt: the average shear stress on the surface along which the head would shear, marks: 2, magnitude: true}
  sigma_b: {prompt: the bearing stress between the head and the plate, marks: 2, magnitude: true}
  t_min: {prompt: "the least thickness that the head could have, if the allowable shear stress is {tau_allow=}"}
slips:
  shear-at-rim:
    instead: {tau: P / (pi * D * t), t_min: P / (pi * D * tau_allow)}
    hint: The head shears on the smallest cylinder that carries the whole load, which has the rod's diameter.
  whole-head-bears:
    instead: {A_b: pi * D**2 / 4}
    hint: There is no plate under the middle of the head. Take away the hole.
  rod-for-hole:
    instead: {A_b: pi * (D**2 - d**2) / 4}
    hint: The hole is wider than the rod, and the head bears only outside the hole.
examples:
  - given: {d: 20 mm, d_h: 24 mm, D: 40 mm, t: 10 mm, P: 35 kN, tau_allow: 80 MPa}
    expect: {sigma: 111.41 MPa, tau: 55.704 MPa, sigma_b: 43.519 MPa, t_min: 6.963 mm}
  - given: {d: 30 mm, d_h: 36 mm, D: 65 mm, t: 13 mm, P: 50 kN, tau_allow: 85 MPa}
    expect: {sigma: 70.7355 MPa, tau: 40.809 MPa, sigma_b: 21.7351 MPa, t_min: 6.24137 mm}
  - given: {d: 0.9375 in, d_h: 1.0625 in, D: 1.75 in, t: 0.55 in, P: 7 kip, tau_allow: 13 ksi}
    expect: {sigma: 10.1406 ksi, tau: 4.3213 ksi, sigma_b: 4.60938 ksi, t_min: 0.182824 in}
