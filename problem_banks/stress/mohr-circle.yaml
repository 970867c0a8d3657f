id: stress.mohr-circle
title: Mohr's circle and the stresses on a given plane
level: 2
minutes: 18
draw:
  sigma_x: {range: [20, 160], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 120], step: 5, unit: MPa, signed: true, absent: 0.1}
  tau_xy: {range: [15, 80], step: 5, unit: MPa, signed: true}
  theta: {range: [15, 75], step: 5, unit: deg}
require: ["min(abs(centre), abs(sigma_n), tau_n) > 5 MPa", phi > 6 deg]
statement: >
  An element in plane stress carries {sigma_x=}, {sigma_y=} and {tau_xy=}. Tension is positive, and so is shear that
  acts upward on the right face. A plane cuts the element, with its normal at {theta} anticlockwise from the $x$ axis.
  Use Mohr's circle, calculating from its geometry rather than measuring.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}
steps:
  centre:
    say: The points X and Y of the two faces are the ends of a diameter, so the centre is at their mean normal stress
    symbol: C
    is: (sigma_x + sigma_y) / 2
    unit: MPa
  H: {say: X is offset from the centre by half the difference, is: (sigma_x - sigma_y) / 2, unit: MPa}
  radius:
    say: That offset and the shear stress make a right triangle whose hypotenuse is the radius
    symbol: R
    is: sqrt(H**2 + tau_xy**2)
    unit: MPa
  beta:
    cases:
      - when: H > 0
        say: >
          With clockwise shear plotted upward, {if tau_xy < 0}X is above the axis, so the turn from X to $\sigma_1$ is
          clockwise and counts as negative{else}the radius to X must turn this far anticlockwise to reach
          $\sigma_1${end}
        is: atan(tau_xy / H)
      - when: H < 0
        say: With clockwise shear plotted upward, X is left of the centre and this far clockwise from $\sigma_1$
        is: 180 deg + atan(tau_xy / H)
      - say: With clockwise shear plotted upward, X is in line with the centre and this far clockwise from $\sigma_1$
        is: 90 deg if tau_xy >= 0 else 270 deg
    unit: deg
  psi:
    say: >
      The plane's point N is $2\theta$ anticlockwise from X, which puts it at this angle from $\sigma_1$, anticlockwise
      being positive
    is: 2 * theta - beta
    unit: deg
  sigma_n:
    say: The position of N along the axis is the normal stress on the plane
    is: centre + radius * cos(psi)
    also: [centre + H * cos(2 * theta) + tau_xy * sin(2 * theta)]
    unit: MPa
  tau_n:
    say: The distance of N from the axis is the shear stress on the plane
    is: radius * abs(sin(psi))
    also: [sqrt(radius**2 - (sigma_n - centre)**2)]
    unit: MPa
  sigma_R: {say: The resultant is the line from the origin to N, is: sqrt(sigma_n**2 + tau_n**2), unit: MPa}
  phi:
    say: That line slopes to the axis as the resultant does to the normal, and this angle is the obliquity
    is: atan(tau_n / abs(sigma_n)) if sigma_n != 0 else 90 deg
    also: [asin(tau_n / sigma_R), acos(abs(sigma_n) / sigma_R)]
    unit: deg
solution_figures:
  - caption: Clockwise shear is plotted upward, so X is at $(\sigma_x, -\tau_{xy})$
    draw:
      - mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}
      - line: {through: [[0, 0], [sigma_n, radius * sin(psi)]], stroke: thick, label: $\sigma_R$}
        when: abs(centre) <= 3 * radius  # Farther off, the origin is not drawn.
  - caption: The stresses on the wedge, in their true senses
    wedge: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}
ask:
  centre: {prompt: the normal stress at the centre of the circle, positive: tension}
  radius: {prompt: the radius of the circle, marks: 2}
  sigma_n: {prompt: the normal stress on the plane, marks: 2, positive: tension}
  tau_n: {prompt: the size of the shear stress on the plane, marks: 2, magnitude: true}
  sigma_R: {prompt: the resultant stress on the plane, magnitude: true}
  phi: {prompt: the acute angle between the resultant stress and the line of the normal, magnitude: true}
slips:
  angle-not-doubled:
    instead: {theta: theta / 2}
    hint: Angles on Mohr's circle are twice those on the element.
  wrong-way-round:
    instead: {theta: -theta}
    hint: With clockwise shear plotted upward, the radius turns the same way as the normal.
  no-shear-in-radius:
    instead: {radius: abs(H)}
    hint: The radius is the hypotenuse of a triangle whose upright side is the shear stress.
examples:
  - given: {sigma_x: 80 MPa, sigma_y: -40 MPa, tau_xy: 25 MPa, theta: 35 deg}
    expect: {centre: 20 MPa, radius: 65 MPa, sigma_n: 64.014 MPa, tau_n: 47.831 MPa, sigma_R: 79.91 MPa,
            phi: 36.767 deg}
