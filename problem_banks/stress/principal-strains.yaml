id: stress.principal-strains
title: Principal strains from the strain components in a plane
level: 2
minutes: 12
draw:
  eps_x: {range: [100, 900], step: 20, unit: microstrain, signed: true}
  eps_y: {range: [60, 700], step: 20, unit: microstrain, signed: true}
  gamma_xy: {range: [100, 800], step: 20, unit: microstrain, signed: true}
require: ["min(abs(eps_1), abs(eps_2)) > 4e-5", eps_x != eps_y]
statement: >
  At a point on the surface of a machine part the normal strains are {eps_x=} and {eps_y=}, extension being positive.
  The engineering shear strain is {gamma_xy=}, positive when the right angle between $+x$ and $+y$ closes.
  The $y$ axis is 90° anticlockwise from $x$.
steps:
  C: {say: Mohr's circle of strain is centred on the mean normal strain, is: (eps_x + eps_y) / 2, unit: microstrain}
  R:
    say: The circle is plotted with half the engineering shear strain, so its radius is
    is: sqrt(((eps_x - eps_y) / 2)**2 + (gamma_xy / 2)**2)
    unit: microstrain
  eps_1: {say: The greater principal strain is one radius right of the centre, is: C + R, unit: microstrain}
  eps_2: {say: The smaller principal strain is one radius left of the centre, is: C - R, unit: microstrain}
  gamma_max: {say: The greatest engineering shear strain is the diameter, is: 2 * R, unit: microstrain}
  theta_p:
    say: The principal direction is at half the angle turned on the circle from $x$
    is: atan2(gamma_xy, eps_x - eps_y) / 2
    unit: deg
ask:
  eps_1: {prompt: the algebraically greater in-plane principal strain, marks: 2, positive: tension}
  eps_2: {prompt: the algebraically smaller in-plane principal strain, positive: tension}
  gamma_max: {prompt: the greatest in-plane engineering shear strain, magnitude: true}
  theta_p:
    prompt: the angle from the $x$ axis to the direction of the greater principal strain, between −90° and 90°
    marks: 2
    positive: anticlockwise
    modulo: 180 deg
slips:
  shear-not-halved:
    instead: {R: sqrt(((eps_x - eps_y) / 2)**2 + gamma_xy**2)}
    hint: It is half the engineering shear strain that plays the part of the shear stress.
  radius-for-diameter:
    instead: {gamma_max: R}
    hint: The radius of the strain circle is only half the greatest engineering shear strain.
examples:
  - given: {eps_x: 600 microstrain, eps_y: 200 microstrain, gamma_xy: 300 microstrain}
    expect: {eps_1: 650 microstrain, eps_2: 150 microstrain, gamma_max: 500 microstrain, theta_p: 18.435 deg}
