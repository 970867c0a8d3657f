id: torsion.equivalent-moment-design
title: Equivalent moment and torque, and the shaft that they need
level: 2
minutes: 14
draw:
  M: {range: [2, 15], step: 0.5, unit: kN*m}
  T: {range: [0.5 * M, 2 * M], step: 0.5, unit: kN*m}
  sigma_allow: {range: [70, 150], step: 10, unit: MPa}
  tau_allow: {range: [0.45 * sigma_allow, 0.8 * sigma_allow], step: 5, unit: MPa}
require: [abs(D_1 / D_2 - 1) > 0.025, abs(M / T - 1) > 0.02]
statement: >
  A solid round steel shaft is to carry a bending moment of {M} and a torque of {T} at the same section. Its greatest
  principal stress must not exceed {sigma_allow}, nor its greatest shear stress {tau_allow}.
figure:
  bar: {segments: {length: [1, null], diameter: [1, $D$]}, bend: M, twist: T}
steps:
  element:
    say: >-
      At the surface of a shaft of diameter $D$, the moment $M$ causes a bending stress $\sigma = 32M/(\pi D^3)$ and the
      torque $T$ a shear stress $\tau = 16T/(\pi D^3)$
    figure:
      element: {sx: [1, $\sigma$], txy: [-1, $\tau$], axes: false}
  T_e:
    say: Put the bending and torsional stresses into the radius of Mohr's circle, and compare with a torque acting alone
    show: '\tau_{\text{max}} = \frac{16}{\pi D^3}\sqrt{M^2 + T^2} = \frac{16T_e}{\pi D^3}'
    is: sqrt(M**2 + T**2)
    unit: kN*m
  M_e:
    say: Add the circle's centre for the greatest principal stress, and compare with a moment acting alone
    show: '\sigma_1 = \frac{16}{\pi D^3}(M + T_e) = \frac{32M_e}{\pi D^3}'
    is: (M + T_e) / 2
    unit: kN*m
  D_1:
    say: Size the shaft as a beam under $M_e$ to meet the limit on principal stress
    is: (32 * M_e / (pi * sigma_allow))**(1 / 3)
    unit: mm
  D_2:
    say: Size it for pure torsion under $T_e$ to meet the limit on shear stress
    is: (16 * T_e / (pi * tau_allow))**(1 / 3)
    unit: mm
  D:
    say: >-
      Only the larger diameter meets both limits, so the {if D_1 > D_2}principal{else}shear{end} stress governs the size
    is: max(D_1, D_2)
    unit: mm
ask:
  T_e: {prompt: "the equivalent torque, which alone gives the same greatest shear stress", marks: 2, magnitude: true}
  M_e:
    prompt: the equivalent bending moment, which alone gives the same greatest principal stress
    marks: 2
    magnitude: true
  D: {prompt: "the least diameter that meets both limits, without rounding it up", marks: 3}
slips:
  half-left-out:
    instead: {M_e: 2 * M_e}
    hint: "Test your formula: with no torque, the equivalent moment must equal the bending moment."
  added:
    instead: {T_e: M + T}
    hint: Moment and torque act about axes at right angles, so they combine like the sides of a right triangle.
  smaller-chosen:
    instead: {D: "min(D_1, D_2)"}
    hint: Each diameter is a least value. The shaft must meet both limits at once.
examples:
  - given: {M: 4 kN*m, T: 6 kN*m, sigma_allow: 100 MPa, tau_allow: 55 MPa}
    expect: {M_e: 5.6056 kN*m, T_e: 7.2111 kN*m, D: 87.405 mm}
