id: axial.inclined-joint-capacity
title: Stresses on an inclined glued joint, and the safe pull
level: 2
minutes: 12
draw:
  b: {range: [75, 150], step: 25, unit: mm}
  t: {choose: [40, 50, 60, 75], unit: mm}
  beta: {choose: [20, 25, 30, 35, 40, 50, 55, 60], unit: deg}
  P: {range: [3, 14], step: 0.5, unit: kN}
  sigma_allow: {range: [0.8, 1.8], step: 0.1, unit: MPa, us: psi}
  tau_allow: {range: [0.7, 1.4], step: 0.1, unit: MPa, us: psi}
require: [abs(P_sigma / P_tau - 1) > 0.08, 1.1 * P < P_safe < 4 * P]
statement: >
  Two timber bars, {b=} wide and {t=} thick, are glued together in a plain scarf joint. The joint crosses the width at
  {beta=} to the axis of the bars, which carry an axial pull of {P}. The glue may carry {sigma_allow} in tension across
  the joint and {tau_allow} in shear along it. Treat the two limits separately.
figure:
  alt: A bar {b} wide is pulled by {P}. A joint crosses it at {beta} to its axis.
  size: [300, 70]
  draw:
    - polygon: {through: [[-3, 0], [-0.5 / tan(beta), 0], [0.5 / tan(beta), 1], [-3, 1]], fill: light}
    - polygon: {through: [[3, 0], [-0.5 / tan(beta), 0], [0.5 / tan(beta), 1], [3, 1]], fill: white}
    - angle: {at: [-0.5 / tan(beta), 0], to: beta, label: "{beta}", radius: 36}
    - force: {at: [-3, 0.5], value: P, angle: 180 deg}
    - force: {at: [3, 0.5], value: P, angle: 0}
    - dimension: {from: [-2.2, 0], to: [-2.2, 1], label: "{b}", side: "on"}
steps:
  A_j:
    say: The sloping joint is larger than the bar's cross-section, $bt$
    is: b * t / sin(beta)
    unit: mm^2
  sigma:
    say: >-
      Cut along the joint. The pull is balanced by a force $N = P\sin\beta$ across it and a force $V = P\cos\beta$ along
      it. The normal stress is $N$ over the area of the joint
    figure:
      alt: The piece to the left of the joint, with the pull, a normal force N and a shear force V.
      size: [200, 70]
      draw:
        - polygon: {through: [[-3, 0], [-0.5 / tan(beta), 0], [0.5 / tan(beta), 1], [-3, 1]], fill: light}
        - force: {at: [-3, 0.5], value: P, angle: 180 deg}
        - force: {at: [0, 0.5], value: [1, $N$], angle: beta - 90 deg}
        - force: {at: [0, 0.5, 5, -3], value: [1, $V$], angle: beta, length: 56}
    is: P * sin(beta) / A_j
    unit: MPa
    us: psi
  tau:
    say: The shear stress is $V$ over the same area
    is: P * cos(beta) / A_j
    also: sigma / tan(beta)
    unit: MPa
    us: psi
  P_sigma: {say: "Stress is proportional to the pull, so tension alone allows", is: P * sigma_allow / sigma, unit: kN}
  P_tau: {say: Shear alone allows, is: P * tau_allow / tau, unit: kN}
  governs:
    say: The limit that allows the smaller pull governs
    options:
      tension: {label: Tension across the joint, when: P_sigma < P_tau}
      shear: Shear along the joint
  P_safe:
    say: That pull meets both limits
    is: P_sigma if governs == "tension" else P_tau
    unit: kN
ask:
  sigma: {prompt: the normal stress across the joint, marks: 2, magnitude: true}
  tau: {prompt: the shear stress along the joint, marks: 2, magnitude: true}
  governs: {prompt: 'Which limit is reached first as the pull grows?'}
  P_safe: {prompt: the greatest pull that the joint may carry, marks: 2}
slips:
  square-area: {instead: {A_j: b * t}, hint: "The stresses act on the sloping joint, which is larger than the section."}
  other-angle:
    instead: {beta: 90 deg - beta}
    hint: "The angle given lies between the joint and the axis, and not between the joint's normal and the axis."
  larger-chosen: {instead: {P_safe: "max(P_sigma, P_tau)"}, hint: That pull breaks the other limit. Both must hold.}
us_edition:
  draw:
    b: {choose: [3.5, 5.5], unit: in}
    t: {choose: [1.5, 2.5], unit: in}
examples:
  - given: {b: 100 mm, t: 50 mm, beta: 25 deg, P: 6 kN, sigma_allow: 1.2 MPa, tau_allow: 0.9 MPa}
    expect: {sigma: 0.214327 MPa, tau: 0.459627 MPa, P_safe: 11.7487 kN, governs: shear}
  - given: {b: 75 mm, t: 60 mm, beta: 25 deg, P: 12 kN, sigma_allow: 1.2 MPa, tau_allow: 1.3 MPa}
    expect: {sigma: 0.476283 MPa, tau: 1.02139 MPa, governs: shear, P_safe: 15.2733 kN}
  - given: {b: 4 in, t: 3 in, beta: 25 deg, P: 1.9 kip, sigma_allow: 180 psi, tau_allow: 120 psi}
    expect: {sigma: 28.2793 psi, tau: 60.6452 psi, governs: shear, P_safe: 3.75957 kip}
