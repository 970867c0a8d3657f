id: strain.gauge-at-angle
title: Torque in a shaft from a strain gauge at an angle
level: 2
minutes: 11
us_edition: true
draw:
  material: {table: metals}
  G: material.G
  D: {range: [30, 100], step: 5, unit: mm}
  d: {range: [0.5 * D, 0.8 * D], step: 5, unit: mm, absent: 0.5}
  theta: {choose: [20, 25, 30, 35, 45, 55, 60], unit: deg}
  eps: {range: [150, 700], step: 10, unit: microstrain}
valid: [d < D, 0 deg < theta < 90 deg]
require: 15 MPa < tau < 0.35 * material.strength
statement: >
  A strain gauge is bonded to a {if d == 0}solid {material.name} shaft of diameter {D=}{else}hollow {material.name}
  shaft of outside diameter {D=} and inside diameter {d=}{end}, at {theta=} to its axis. Under a pure torque the gauge
  reads an extension {eps=}. Take {G=}.
figure:
  size: [270, 110]
  draw:
    - bar: {segments: {length: [1, null]}, twist: [-1, $T$], thickness: 64}
    - line: {through: [[0, 0], [1, 0]], stroke: centre}
    - rosette: {at: [0.4, 0], gauges: {angle: theta, label: Gauge}, axes: false}
steps:
  gamma:
    say: >
      With $x$ along the shaft, the surface is in pure shear: $\varepsilon_x = \varepsilon_y = 0$. The strain
      transformation equation then keeps only its shear term
    figure: {element: {txy: [1, $\tau$], plane: [theta, $\theta$]}}
    from: eps = gamma * sin(theta) * cos(theta)
    is: 2 * eps / sin(2 * theta)
    unit: microstrain
  tau: {say: Hooke's law in shear gives the stress at the surface, is: G * gamma, unit: MPa}
  J: {say: The polar second moment of the section, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  T: {say: The torsion formula gives the torque, from: tau = T * (D / 2) / J, is: 2 * tau * J / D, unit: N*m}
ask:
  gamma:
    prompt: the engineering shear strain at the surface between the axial and hoop directions
    marks: 2
    magnitude: true
  tau: {prompt: the greatest shear stress in the shaft, magnitude: true}
  T: {prompt: the torque, marks: 2, magnitude: true}
slips:
  half-the-shear:
    instead: {gamma: gamma / 2}
    hint: The transformation equation holds half the engineering shear strain, times the sine of twice the angle.
  as-if-45:
    when: theta != 45 deg
    instead: {gamma: 2 * eps}
    hint: A gauge reads half the shear strain only if it lies at 45° to the axis.
  diameter-for-radius:
    instead: {T: T / 2}
    hint: The torsion formula takes the radius of the surface, not the diameter.
examples:
  - given: {G: 80 GPa, D: 60 mm, d: 40 mm, theta: 30 deg, eps: 300 microstrain}
    expect: {gamma: 692.82 microstrain, tau: 55.426 MPa, T: 1886.4 N*m}
  - given: {G: 81 GPa, D: 85 mm, d: 0 mm, theta: 60 deg, eps: 320 microstrain}
    expect: {gamma: 739.008 microstrain, tau: 59.8597 MPa, T: 7218.07 N*m}
  - given: {G: 11300 ksi, D: 1.25 in, d: 1 in, theta: 20 deg, eps: 250 microstrain}
    expect: {gamma: 777.862 microstrain, tau: 8.78984 ksi, T: 165.846 lb*ft}
