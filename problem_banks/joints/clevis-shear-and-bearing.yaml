id: joints.clevis-shear-and-bearing
title: Shear, bearing and net-section stresses in a clevis joint
level: 1
minutes: 10
draw:
  d: {choose: [12, 16, 20, 24, 30], unit: mm}
  t: {range: [0.5 * d, d], step: 2, unit: mm}
  t_c: {range: [0.55 * t, 0.9 * t], step: 1, unit: mm}
  b: {range: [2.3 * d, 3.5 * d], step: 5, unit: mm}
  P: {range: [10, 100], step: 2, unit: kN}
valid: d < b
require:
  - 30 MPa < tau < 100 MPa
  - sigma_b < 200 MPa
  - abs(sigma_net / tau - 1) > 0.04
  - abs(sigma_net / sigma_c - 1) > 0.04
statement: >
  A flat steel link, {b=} wide and {t=} thick, is joined to a clevis (a fork) by a close-fitting pin of diameter {d=}.
  Each of the two cheeks of the clevis is {t_c=} thick. The link carries a pull {P=}.
figure:
  clevis: {thickness: t, width: b, cheek: t_c, pin: d, pull: P}
steps:
  V:
    say: Cut the pin on both sides of the link. It is in double shear, with a force $V$ on each cut
    figure:
      alt: The middle piece of the pin, with P on its side and a shear force V against it on each cut end.
      size: [40, 60]
      draw:
        - rect: {from: [-1, -1.5], to: [1, 1.5], fill: light}
        - force: {at: [1, 0], value: [1, $P$], angle: 0}
        - force: {at: [1, 1.5, 0, 7], value: [1, $V$], angle: 180 deg}
        - force: {at: [1, -1.5, 0, -7], value: [1, $V$], angle: 180 deg}
    is: P / 2
    unit: kN
  tau: {say: The average shear stress is that force over the pin's section, is: V / (pi * d**2 / 4), unit: MPa}
  sigma_b:
    say: Bearing stress is taken on the projected area, diameter times thickness. The link bears the whole pull
    is: P / (d * t)
    unit: MPa
  sigma_c: {say: Each cheek bears half of the pull, is: V / (d * t_c), unit: MPa}
  sigma_net:
    say: The link is weakest in tension where the hole takes away some width
    is: P / ((b - d) * t)
    unit: MPa
ask:
  tau: {prompt: the average shear stress in the pin, marks: 2, magnitude: true}
  sigma_b: {prompt: the bearing stress between the pin and the link, magnitude: true}
  sigma_c: {prompt: the bearing stress between the pin and each cheek, magnitude: true}
  sigma_net: {prompt: the average tensile stress on the link's net section through the hole, marks: 2, magnitude: true}
slips:
  single-shear:
    instead: {V: P}
    hint: The clevis has two cheeks, so two sections of the pin share the pull.
  curved-area:
    instead: {sigma_b: P / (pi * d * t / 2), sigma_c: V / (pi * d * t_c / 2)}
    hint: Bearing stress uses the projected area of the hole, not its curved surface.
  gross-section:
    instead: {sigma_net: P / (b * t)}
    hint: Take the hole's diameter off the width of the link.
examples:
  - given: {d: 20 mm, t: 14 mm, t_c: 9 mm, b: 60 mm, P: 40 kN}
    expect: {tau: 63.662 MPa, sigma_b: 142.86 MPa, sigma_c: 111.11 MPa, sigma_net: 71.429 MPa}
  - given: {d: 20 mm, t: 20 mm, t_c: 16 mm, b: 55 mm, P: 26 kN}
    expect: {tau: 41.3803 MPa, sigma_b: 65 MPa, sigma_c: 40.625 MPa, sigma_net: 37.1429 MPa}
  - given: {d: 0.625 in, t: 0.5 in, t_c: 0.3 in, b: 2 in, P: 6 kip}
    expect: {tau: 9.77848 ksi, sigma_b: 19.2 ksi, sigma_c: 16 ksi, sigma_net: 8.72727 ksi}
