id: torsion.speed-with-bending
title: Speed needed once a shaft sized for torsion is also bent
level: 3
minutes: 16
draw:
  P: {range: [60, 300], step: 10, unit: kW}
  N: {range: [120, 360], step: 30, unit: rpm, symbol: \omega}
  k: {choose: [0.6, 0.65, 0.7, 0.75]}
  tau_allow: {range: [50, 90], step: 5, unit: MPa}
  M: {range: [0.35 * P / N, 0.75 * P / N], step: 0.1, unit: kN*m}
valid: 0 <= k < 1
statement: >
  A hollow steel shaft, whose bore is {k} times its outside diameter, is made just large enough to transmit a steady {P}
  at {N} with a greatest shear stress of {tau_allow}. It is then found that the shaft must also carry a bending moment
  of {M}. Its speed is changed so that it transmits the same power with the same greatest shear stress.
figure:
  panels:
    - bar: {segments: {length: [1, null], diameter: 1, bore: [k, null]}, bend: M, twist: [1, $T$], thickness: 36}
      size: [170, 60]
    - {section: {shape: round, diameter: [1, $D$], bore: [k, "{k} $D$"]}, size: [70, 70]}
steps:
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  T: {say: Power is torque times angular speed, from: P = T * omega, is: P / omega, unit: kN*m}
  free_body:
    say: >-
      Radii stay straight as a round shaft twists, so the stress grows with the radius $r$. Its moments over a cut add
      up to the torque $T$, which gives the torsion formula $\tau = Tr/J$
    figure:
      panels:
        - bar: {segments: {length: 1}, twist: T, cuts: [{at: 0.4, torque: $T$}]}
        - twisted: {layers: {diameter: D, stress: tau_allow}, bore: k * D}
  D:
    say: With a bore of $kD$, $J = \pi D^4(1 - k^4)/32$; set the surface stress $TD/(2J)$ to its limit
    from: tau_allow = 16 * T / (pi * D**3 * (1 - k**4))
    is: (16 * T / (pi * tau_allow * (1 - k**4)))**(1 / 3)
    unit: mm
  d: {say: The bore keeps the stated proportion to the outside diameter, is: k * D, unit: mm}
  T_new:
    say: >-
      The shaft and its stress are unchanged, so the equivalent torque, from Mohr's circle, must equal the original
      torque
    from: T = sqrt(M**2 + T_new**2)
    is: sqrt(T**2 - M**2)
    unit: kN*m
  N_new:
    say: The same power with less torque needs a higher speed, in inverse proportion
    is: N * T / T_new
    also: P / T_new
    unit: rpm
    symbol: '\omega_{\text{new}}'
ask:
  T: {prompt: the torque at the original speed, magnitude: true}
  D: {prompt: "the outside diameter, without rounding it up", marks: 2}
  d: {prompt: the inside diameter}
  T_new: {prompt: the torque allowed together with the bending moment, marks: 2, magnitude: true}
  N_new: {prompt: the new speed}
slips:
  squares-added:
    instead: {T_new: sqrt(T**2 + M**2)}
    hint: Bending uses up some of the allowed stress, so the torque must fall.
  subtracted:
    instead: {T_new: T - M}
    hint: Moment and torque act about axes at right angles, so they combine like the sides of a right triangle.
  bore-ignored:
    instead: {D: D * (1 - k**4)**(1 / 3)}
    hint: That is the size of a solid shaft. The bore lowers the polar second moment of area.
examples:
  - given: {P: 120 kW, N: 210 rpm, k: 0.6, tau_allow: 75 MPa, M: 2800 N*m}
    expect: {T: 5.4567 kN*m, D: 75.227 mm, d: 45.136 mm, T_new: 4.6836 kN*m, N_new: 244.67 rpm}
