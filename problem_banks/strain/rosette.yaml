id: strain.rosette
title: Principal strains and stresses from a 45° or 60° strain gauge rosette
level: 3
minutes: 20
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  nu: material.nu
  phi: {choose: [45, 60], unit: deg}
  eps_a: {range: [100, 700], step: 10, unit: microstrain}
  eps_b: {range: [50, 600], step: 10, unit: microstrain, signed: true}
  eps_c: {range: [50, 500], step: 10, unit: microstrain, signed: true}
valid: phi == 45 deg or phi == 60 deg
require:
  - max(sigma_1, -sigma_2, sigma_1 - sigma_2) < 0.7 * material.strength
  - min(abs(sigma_1), abs(sigma_2)) > 6 MPa and abs(eps_2) > 0.00005 and 10 deg < abs(theta_p) < 80 deg
  - abs(abs(gamma_xy) - abs(eps_b)) > 0.00002 and min(abs(eps_2 - eps_b), abs(eps_2 - eps_c), eps_1 - eps_b) > 0.00002
statement: >
  A strain gauge rosette is bonded to the free surface of {material.name | a} part. Gauge $a$ lies along $x$, and gauges
  $b$ and $c$ are at {phi} and {2 * phi} anticlockwise from it. They read {eps_a=}, {eps_b=} and {eps_c=}, with
  extension positive. Take {E=} and {nu=}.
figure:
  rosette: [{angle: 0, label: $a$}, {angle: phi, label: $b$}, {angle: 2 * phi, label: $c$}]
steps:
  eps_y:
    show: '\varepsilon_\theta = \varepsilon_x\cos^2\theta + \varepsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta'
    cases:
      - when: phi == 45 deg
        say: >-
          Each gauge obeys the strain transformation equation. Gauge $a$ reads $\varepsilon_x$, and $c$ lies along $y$
        is: eps_c
      - say: >-
          Each gauge obeys the strain transformation equation. Gauge $a$ reads $\varepsilon_x$. Add the equations of $b$
          and $c$
        is: (2 * (eps_b + eps_c) - eps_a) / 3
    unit: microstrain
  gamma_xy:
    cases:
      - {when: phi == 45 deg, say: The equation of gauge $b$ then gives the shear strain, is: 2 * eps_b - eps_a - eps_c}
      - {say: Their difference gives the shear strain, is: 2 * (eps_b - eps_c) / sqrt(3)}
    unit: microstrain
  C: {say: Mohr's circle of strain is centred on the mean normal strain, is: (eps_a + eps_y) / 2, unit: microstrain}
  R:
    say: The circle plots half the shear strain, so its radius is
    figure: {mohr: {sx: eps_a, sy: eps_y, txy: gamma_xy / 2, strain: true, principal: true, values: false}}
    is: sqrt(((eps_a - eps_y) / 2)**2 + (gamma_xy / 2)**2)
    unit: microstrain
  eps_1: {say: The principal strains are one radius to each side of the centre, is: C + R, unit: microstrain}
  eps_2: {say: The smaller is, is: C - R, also: 2 * C - eps_1, unit: microstrain}
  theta_p:
    say: >-
      The turn from $x$ to $\varepsilon_1$ is half the angle on the circle. Here atan2 is the inverse tangent of the
      first number over the second, with 180° added or taken away if the second is negative
    show: '\tan 2\theta_p = \frac{\gamma_{xy}}{\varepsilon_x - \varepsilon_y}'
    is: atan2(gamma_xy, eps_a - eps_y) / 2
    also: atan(2 * (eps_1 - eps_a) / gamma_xy)
    unit: deg
  sigma_1:
    say: "The surface is in plane stress, so Hooke's law gives"
    is: E * (eps_1 + nu * eps_2) / (1 - nu**2)
    unit: MPa
  sigma_2: {say: And likewise, is: E * (eps_2 + nu * eps_1) / (1 - nu**2), also: E * eps_2 + nu * sigma_1, unit: MPa}
solution_figures:
  - {caption: The principal stresses, element: {sx: sigma_1, sy: sigma_2, rotate: theta_p}}
ask:
  gamma_xy:
    prompt: "the engineering shear strain $\\gamma_{xy}$"
    marks: 2
    convention: positive if the angle between $+x$ and $+y$ decreases
  eps_1: {prompt: the algebraically greater principal strain in the surface, marks: 2, positive: tension}
  eps_2: {prompt: the algebraically smaller principal strain in the surface, positive: tension}
  theta_p:
    prompt: the angle from gauge $a$ to the greater principal strain, between −90° and 90°
    positive: anticlockwise
    modulo: 180 deg
  sigma_1: {prompt: the algebraically greater principal stress in the surface, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically smaller principal stress in the surface, positive: tension}
slips:
  gauge-reads-shear:
    instead: {gamma_xy: eps_b}
    hint: A gauge reads only the normal strain along itself. The shear strain comes from the transformation equation.
  shear-not-halved:
    instead: {R: sqrt(((eps_a - eps_y) / 2)**2 + gamma_xy**2)}
    hint: Mohr's circle of strain plots half the engineering shear strain.
  uniaxial:
    instead: {sigma_1: E * eps_1, sigma_2: E * eps_2}
    hint: Each principal stress depends on both principal strains, through Poisson's ratio.
examples:
  - given: {E: 200 GPa, nu: 0.3, phi: 45 deg, eps_a: 200 microstrain, eps_b: -300 microstrain, eps_c: 400 microstrain}
    expect:
      gamma_xy: -1200 microstrain
      eps_1: 908.28 microstrain
      eps_2: -308.28 microstrain
      theta_p: -49.731 deg
      sigma_1: 179.3 MPa
      sigma_2: -7.8667 MPa
  - given: {E: 200 GPa, nu: 0.3, phi: 60 deg, eps_a: 200 microstrain, eps_b: -300 microstrain, eps_c: 400 microstrain}
    expect:
      gamma_xy: -808.29 microstrain
      eps_1: 516.33 microstrain
      eps_2: -316.33 microstrain
      theta_p: -38.051 deg
      sigma_1: 92.623 MPa
      sigma_2: -35.48 MPa
  - given: {E: 120 GPa, nu: 0.34, phi: 45 deg, eps_a: 670 microstrain, eps_b: 410 microstrain, eps_c: 360 microstrain}
    expect: {gamma_xy: -210 microstrain, eps_1: 702.216 microstrain, eps_2: 327.784 microstrain, theta_p: -17.0572 deg,
             sigma_1: 110.402 MPa, sigma_2: 76.8707 MPa}
  - given: {E: 16500 ksi, nu: 0.33, phi: 45 deg, eps_a: 210 microstrain, eps_b: -530 microstrain,
            eps_c: -480 microstrain}
    expect: {gamma_xy: -790 microstrain, eps_1: 389.452 microstrain, eps_2: -659.452 microstrain, theta_p: -24.4327 deg,
             sigma_1: 3.18173 ksi, sigma_2: -9.83099 ksi}
