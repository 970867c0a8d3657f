id: joints.glued-lap
title: Shear stress and overlap of a glued lap joint or splice
level: 1
minutes: 8
draw:
  k: {choose: [1, 2, 2]}
  b: {range: [60, 150], step: 10, unit: mm}
  L: {range: [80, 200], step: 10, unit: mm}
  P: {range: [4, 24], step: 1, unit: kN}
  tau_u: {range: [2, 4], step: 0.2, unit: MPa, us: psi}
  n: {choose: [2, 2.5, 3]}
  P_2: {range: [1.4 * P, 2.2 * P], step: 1, unit: kN}
require: [1.1 * P < P_allow < 0.9 * P_2, L_2 < 350 mm]
statement: >
  Two boards, {b=} wide, are {if k == 1}lapped over a length {L=} and glued{else}butted and spliced with two cover
  boards of the same width, one glued to each face. Each cover overlaps each board by {L=}, and the butted ends are not
  glued{end}. The joint carries a pull {P=}. The glue fails at an average shear stress {tau_u=}, and a factor of safety
  {n=} is required.
figure:
  lap: {covers: 2 * (k - 1), fastener: glue, width: b, overlap: L, pull: P}
steps:
  A:
    say: >-
      Free one board. Its pull is held by shear on {if k == 1}one glued face ($k = 1$){else}two glued faces ($k =
      2$){end}
    figure:
      alt: One board on edge, pulled to the left and held by shear along its glued length.
      size: [190, 40]
      draw:
        - rect: {from: [0, -0.4], to: [10, 0.4], fill: light}
        - force: {value: [1, $P$], angle: 180 deg}
        - force: {at: [6, -0.4, 0, -7], value: [1, $\tau b L$], angle: 0, length: 76}
        - {force: {at: [6, 0.4, 0, 7], value: [1, $\tau b L$], angle: 0, length: 76}, when: k == 2}
    is: k * b * L
    unit: mm^2
  tau: {say: The average shear stress is the pull over that area, is: P / A, unit: MPa, us: psi}
  tau_allow:
    say: The allowable stress is the strength over the factor of safety $n$
    is: tau_u / n
    unit: MPa
    us: psi
  P_allow:
    say: The allowable pull brings the glue to that stress
    is: tau_allow * A
    also: P * tau_allow / tau
    unit: kN
  L_2:
    say: The larger pull $P_2$ needs more glued area at the same stress
    is: P_2 / (k * b * tau_allow)
    also: L * P_2 / P_allow
    unit: mm
ask:
  tau: {prompt: the average shear stress in the glue, marks: 2, magnitude: true}
  P_allow: {prompt: the allowable pull}
  L_2: {prompt: "the overlap needed, in place of {L}, to carry {P_2=} with the same factor of safety", marks: 2}
slips:
  four-faces:
    when: k == 2
    instead: {k: 4}
    hint: The whole pull leaves each board through that board's own glued faces. The two boards do not share it.
  faces-miscounted:
    instead: {k: 3 - k}
    hint: Draw one board by itself, and count the glued faces that hold it.
  no-safety-factor:
    instead: {tau_allow: tau_u}
    hint: The stress given is the one at which the glue fails. Divide it by the factor of safety.
us_edition:
  draw:
    b: {choose: [2.5, 3.5, 5.5], unit: in}
examples:
  - given: {k: 2, b: 100 mm, L: 120 mm, P: 18 kN, tau_u: 2.4 MPa, n: 2.5, P_2: 30 kN}
    expect: {tau: 0.75 MPa, P_allow: 23.04 kN, L_2: 156.25 mm}
  - given: {k: 2, b: 90 mm, L: 200 mm, P: 24 kN, tau_u: 2 MPa, n: 2, P_2: 44 kN}
    expect: {tau: 0.666667 MPa, P_allow: 36 kN, L_2: 244.444 mm}
  - given: {k: 2, b: 4 in, L: 4 in, P: 3.6 kip, tau_u: 420 psi, n: 3, P_2: 7.2 kip}
    expect: {tau: 112.5 psi, P_allow: 4.48 kip, L_2: 6.42857 in}
