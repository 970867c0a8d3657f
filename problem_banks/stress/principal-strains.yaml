id: stress.principal-strains
title: Principal strains from the strain components in a plane
level: 2
minutes: 12
draw:
  eps_x: {range: [100, 900], step: 20, unit: microstrain, signed: true}
  eps_y: {range: [60, 700], step: 20, unit: microstrain, signed: true}
  gamma_xy: {range: [100, 800], step: 20, unit: microstrain, signed: true}
require: ["min(abs(eps_1), abs(eps_2)) > 4e-5", eps_x != eps_y, abs(theta_p) > 6 deg]
statement: >
  At a point on the surface of a machine part the normal strains are {eps_x=} and {eps_y=}, extension being positive.
  The engineering shear strain is {gamma_xy=}, positive when the right angle between $+x$ and $+y$ closes.
  The $y$ axis is 90° anticlockwise from $x$.
steps:
  C: {say: Mohr's circle of strain is centred on the mean normal strain, is: (eps_x + eps_y) / 2, unit: microstrain}
  R:
    say: Strains transform as stresses do, with half the engineering shear strain in place of the shear stress
    is: sqrt(((eps_x - eps_y) / 2)**2 + (gamma_xy / 2)**2)
    unit: microstrain
  eps_1: {say: The principal strains lie where the circle cuts the axis of zero shear, is: C + R, unit: microstrain}
  eps_2:
    say: The smaller principal strain is at the other end of that diameter
    is: C - R
    also: [2 * C - eps_1]
    unit: microstrain
  gamma_max:
    say: The circle shows half of each shear strain, so the greatest is its diameter
    is: eps_1 - eps_2
    unit: microstrain
  beta:
    say: The shear vanishes on the principal axes, which fixes the tangent of twice their angle; one root is $\beta$
    show: '\tan 2\theta_p = \frac{\gamma_{xy}}{\varepsilon_x - \varepsilon_y}'
    is: atan(gamma_xy / (eps_x - eps_y)) if eps_x != eps_y else sign(gamma_xy) * 90 deg
    unit: deg
  theta_p:
    cases:
      - when: eps_x > eps_y
        say: >
          The greater principal strain lies nearer to the
          {if max(eps_x, eps_y) > 0}more stretched{else}less shortened{end} axis, which here is $x$
        is: beta / 2
      - when: eps_x < eps_y
        say: >
          The greater principal strain lies nearer to the
          {if max(eps_x, eps_y) > 0}more stretched{else}less shortened{end} axis, which here is $y$
        is: beta / 2 + 90 deg if gamma_xy >= 0 else beta / 2 - 90 deg
      - say: With equal normal strains the principal directions are the diagonals
        is: beta / 2
    also: [atan(2 * (eps_1 - eps_x) / gamma_xy)]
    unit: deg
solution_figures:
  caption: Clockwise shear is plotted upward, so X is at $(\varepsilon_x, -\gamma_{xy}/2)$
  mohr: {sx: eps_x, sy: eps_y, txy: gamma_xy / 2, strain: true, principal: true}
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
  other-principal-direction:
    when: eps_x < eps_y
    instead: {theta_p: atan(gamma_xy / (eps_x - eps_y)) / 2}
    hint: >
      The equation for the angle has two roots. $\varepsilon_1$ lies nearer to the axis with the algebraically greater
      strain.
examples:
  - given: {eps_x: 600 microstrain, eps_y: 200 microstrain, gamma_xy: 300 microstrain}
    expect: {eps_1: 650 microstrain, eps_2: 150 microstrain, gamma_max: 500 microstrain, theta_p: 18.435 deg}
