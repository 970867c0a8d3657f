id: joints.riveted-efficiency
title: Tearing, shearing and crushing strengths and efficiency of a riveted joint
level: 2
minutes: 13
draw:
  n_s: {choose: [1, 2]}
  n: {choose: [1, 2, 2, 3]}
  t: {choose: [8, 10, 12, 14, 16], unit: mm}
  d: {range: [1.4 * t, 2.2 * t], step: 2, unit: mm}
  p: {range: [2.5 * d, 4.5 * d], step: 5, unit: mm}
  sigma_t: {range: [80, 140], step: 10, unit: MPa}
  tau: {range: [60, 100], step: 5, unit: MPa}
  sigma_c: {range: [130, 220], step: 10, unit: MPa}
valid: d < p
require:
  - min(abs(P_s / P_c - 1), abs(P_s / P_t - 1), abs(P_c / P_t - 1)) > 0.04
  - eta > 0.45 and max(P_t, P_s, P_c) < 2.5 * min(P_t, P_s, P_c)
statement: >
  A long seam in plates {t=} thick is a {if n == 1}single{elif n == 2}double{else}triple{end}-riveted {if n_s == 1}lap
  joint{else}butt joint with two cover plates, which are strong enough not to govern{end}. So {if n == 1}one row of
  rivets passes{else}{n} rows of rivets pass{end} through each plate. The rivets have a diameter {d=}, fill their holes,
  and are at a pitch {p=} in every row. The allowable stresses are {sigma_t=} in tension, {tau=} in shear and {sigma_c=}
  in crushing.{if n_s == 2} Take a rivet in double shear to be twice as strong as one in single shear.{end}
figure:
  lap: {covers: 2 * (n_s - 1), fastener: rivet, rows: n, across: 3, thickness: t, diameter: d, pitch: p, pull: 1}
steps:
  P_t:
    say: Take a strip of one plate, one pitch wide. Across a row it loses one hole, and what is left carries the tension
    figure:
      alt: >-
        A strip of plate one pitch wide, cut through a hole, with tensile stress on the metal at each side of the hole.
      size: [150, 70]
      draw:
        - outline:
            through: [[0, d / 2], [0, p / 2], [-2 * p, p / 2], [-2 * p, -p / 2], [0, -p / 2], [0, -d / 2],
              {to: [0, d / 2], about: [0, 0], clockwise: true}]
            fill: light
        - force: {at: [-2 * p, 0], value: [1, $P_t$], angle: 180 deg}
        - force: {at: [0, (p + d) / 4], value: [1, $\sigma_t$], angle: 0, length: 30}
        - force: {at: [0, -(p + d) / 4], value: [1, $\sigma_t$], angle: 0, length: 30}
        - dimension: {from: [-1.4 * p, -p / 2], to: [-1.4 * p, p / 2], label: $p$, side: "on"}
    is: (p - d) * t * sigma_t
    unit: kN
  P_s:
    say: >
      The strip holds one rivet from each of the $n$ rows, each in
      {if n_s == 1}single shear ($n_s = 1$){else}double shear ($n_s = 2$){end}
    is: n * n_s * (pi * d**2 / 4) * tau
    unit: kN
  P_c: {say: The same rivets bear on their projected areas in the plate, is: n * d * t * sigma_c, unit: kN}
  P_0: {say: Without holes the strip could carry, is: p * t * sigma_t, unit: kN}
  eta:
    say: >
      The efficiency compares the weakest mode, here
      {if P_t < min(P_s, P_c)}tearing{elif P_s < P_c}shearing{else}crushing{end}, with the solid plate
    is: min(P_t, P_s, P_c) / P_0
    unit: percent
ask:
  P_t: {prompt: the allowable load on one pitch length for tearing of the plate}
  P_s: {prompt: the allowable load on one pitch length for shearing of the rivets, marks: 2}
  P_c: {prompt: the allowable load on one pitch length for crushing}
  eta: {prompt: "the efficiency of the joint, as a percentage", marks: 2}
slips:
  shear-planes:
    instead: {P_s: P_s * (3 - n_s) / n_s}
    hint: A rivet in a lap joint is in single shear. Between two covers it is in double shear.
  one-rivet:
    when: n > 1
    instead: {n: 1}
    hint: One pitch length holds a rivet from every row.
  strongest-mode:
    instead: {eta: "max(P_t, P_s, P_c) / P_0"}
    hint: The joint is only as strong as its weakest mode.
examples:
  - given: {n_s: 1, n: 2, t: 12 mm, d: 20 mm, p: 70 mm, sigma_t: 120 MPa, tau: 90 MPa, sigma_c: 180 MPa}
    expect: {P_t: 72 kN, P_s: 56.549 kN, P_c: 86.4 kN, eta: 56.1 percent}
  - given: {n_s: 2, n: 2, t: 8 mm, d: 14 mm, p: 50 mm, sigma_t: 90 MPa, tau: 90 MPa, sigma_c: 130 MPa}
    expect: {P_t: 25.92 kN, P_s: 55.4177 kN, P_c: 29.12 kN, eta: 72 percent}
  - given: {n_s: 2, n: 1, t: 0.625 in, d: 1.0625 in, p: 4 in, sigma_t: 16 ksi, tau: 13 ksi, sigma_c: 30 ksi}
    expect: {P_t: 29.375 kip, P_s: 23.0527 kip, P_c: 19.9219 kip, eta: 49.8047 percent}
