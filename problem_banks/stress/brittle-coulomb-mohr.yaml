id: stress.brittle-coulomb-mohr
title: Safety factor of a brittle part by the Coulomb–Mohr criterion
level: 2
minutes: 12
draw:
  sigma_x: {range: [10, 70], step: 5, unit: MPa}
  sigma_y: {range: [-160, -30], step: 5, unit: MPa}
  tau_xy: {range: [15, 60], step: 5, unit: MPa, signed: true}
  sigma_t: {range: [150, 300], step: 10, unit: MPa}
  sigma_c: {range: [3.2 * sigma_t, 4 * sigma_t], step: 10, unit: MPa}
valid: sigma_1 > 0 MPa > sigma_2
require: 1.3 < n < 4
statement: >
  A point on the free surface of a grey cast iron part carries {sigma_x=}, {sigma_y=} and {tau_xy=}, with tension
  positive. The iron breaks at {sigma_t=} in simple tension and at {sigma_c=} in simple compression.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
steps:
  C: {say: The centre of Mohr's circle, is: (sigma_x + sigma_y) / 2, unit: MPa}
  R: {say: Its radius, is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2), unit: MPa}
  sigma_1: {say: The greatest principal stress is tensile, is: C + R, unit: MPa}
  sigma_2: {say: The least is compressive, is: C - R, also: 2 * C - sigma_1, unit: MPa}
  n:
    say: >
      For stresses of opposite signs, the Coulomb–Mohr limit is the straight line from the tensile strength $\sigma_t$
      to
      the compressive strength $\sigma_c$. Both stresses can be multiplied by $n$ before they reach it
    figure:
      alt: >-
        A line from the tensile strength on one axis to the compressive strength on the other, with this point inside
        it.
      size: [130, 150]
      stretch: true
      draw:
        - polygon: {through: [[0, 0], [sigma_t, 0], [0, -sigma_c]], fill: light}
        - axes: {to: [sigma_t, 0], labels: [$\sigma_1$, $\sigma_2$]}
        - line: {through: [[0, 0], [n * sigma_1, n * sigma_2]], stroke: dashed}
        - point: {at: [sigma_1, sigma_2], label: ""}
        - point: {at: [sigma_t, 0], label: $\sigma_t$, side: above}
        - point: {at: [0, -sigma_c], label: $-\sigma_c$, side: left}
    from: n * sigma_1 / sigma_t - n * sigma_2 / sigma_c = 1
    is: 1 / (sigma_1 / sigma_t - sigma_2 / sigma_c)
  n_R:
    say: The maximum normal stress criterion compares each stress with its own strength, and ignores the other
    is: min(sigma_t / sigma_1, -sigma_c / sigma_2)
ask:
  sigma_1: {prompt: the algebraically greatest principal stress, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically least principal stress, positive: tension}
  n: {prompt: the factor of safety against fracture by the Coulomb–Mohr criterion, marks: 2}
  n_R: {prompt: the factor of safety by the maximum normal stress (Rankine) criterion}
slips:
  compression-helps:
    instead: {n: 1 / (sigma_1 / sigma_t + sigma_2 / sigma_c)}
    hint: Compression at right angles to the tension brings fracture nearer, so the two shares add in size.
  one-strength:
    instead: {n: sigma_t / (sigma_1 - sigma_2)}
    hint: A brittle material is far stronger in compression. Compare each stress with its own strength.
  difference-not-halved:
    instead: {R: sqrt((sigma_x - sigma_y)**2 + tau_xy**2)}
    hint: The level side of the triangle in Mohr's circle is half the difference of the normal stresses.
examples:
  - given: {sigma_x: 40 MPa, sigma_y: -90 MPa, tau_xy: 35 MPa, sigma_t: 200 MPa, sigma_c: 700 MPa}
    expect: {sigma_1: 48.824 MPa, sigma_2: -98.824 MPa, n: 2.5954, n_R: 4.0963}
  - given: {sigma_x: 65 MPa, sigma_y: -110 MPa, tau_xy: 60 MPa, sigma_t: 220 MPa, sigma_c: 780 MPa}
    expect: {sigma_1: 83.5955 MPa, sigma_2: -128.595 MPa, n: 1.83538, n_R: 2.63172}
  - given: {sigma_x: 8 ksi, sigma_y: -9 ksi, tau_xy: 3 ksi, sigma_t: 36 ksi, sigma_c: 144 ksi}
    expect: {sigma_1: 8.51388 ksi, sigma_2: -9.51388 ksi, n: 3.30507, n_R: 4.22839}
