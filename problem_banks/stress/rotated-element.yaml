id: stress.rotated-element
title: Plane stress transformation to a rotated element
level: 1
minutes: 10
draw:
  sigma_x: {range: [20, 140], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 100], step: 5, unit: MPa, signed: true, absent: 0.15}
  tau_xy: {range: [15, 70], step: 5, unit: MPa, signed: true}
  theta: {choose: [15, 20, 25, 30, 35, 40, 50, 55, 60], unit: deg, signed: true}
require:
  - min(abs(sigma_u), abs(sigma_v), abs(tau_uv)) > 8 MPa and sigma_x != sigma_y
  - min(abs(sigma_u - sigma_x), abs(sigma_u - sigma_y), abs(abs(tau_uv) - abs(tau_xy))) > 4 MPa
statement: >
  An element in plane stress carries {sigma_x=}, {sigma_y=} and {tau_xy=}. Tension is positive, and positive shear acts
  along $+y$ on the face whose outward normal is $+x$. The axes $u$ and $v$ are found by turning $x$ and $y$ through
  {abs(theta)} {if theta > 0}anticlockwise{else}clockwise{end}.
figure:
  alt: The stressed element, and the axes u and v turned {abs(theta)} {if theta > 0}anti{end}clockwise from x and y.
  panels:
    - element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
    - draw:
        - axes: {angle: theta, labels: [$u$, $v$], length: 80}
        - line: {through: [[0, 0], [0, 0, 84, 0]], stroke: dashed}
        - text: {at: [0, 0, 84, 0], label: $x$, side: right}
        - angle: {to: theta, label: "{abs(theta)}", radius: 50}
steps:
  C:
    say: >
      Equilibrium of a wedge cut at right angles to $u$ gives the transformation equations, with $\theta$ positive
      anticlockwise. They use the mean $C$ of $\sigma_x$ and $\sigma_y$
    figure: {wedge: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}}
    is: (sigma_x + sigma_y) / 2
    unit: MPa
  H: {say: They also use half of $\sigma_x - \sigma_y$, is: (sigma_x - sigma_y) / 2, unit: MPa}
  sigma_u: {say: Resolve along $u$, is: C + H * cos(2 * theta) + tau_xy * sin(2 * theta), unit: MPa}
  sigma_v: {say: The sum of the normal stresses is the same for any axes, is: sigma_x + sigma_y - sigma_u, unit: MPa}
  tau_uv: {say: Resolve along $v$, is: tau_xy * cos(2 * theta) - H * sin(2 * theta), unit: MPa}
solution_figures:
  - {caption: The turned element, element: {sx: sigma_u, sy: sigma_v, txy: tau_uv, rotate: theta}}
ask:
  sigma_u: {prompt: the normal stress along $u$, marks: 2, positive: tension}
  sigma_v: {prompt: the normal stress along $v$, positive: tension}
  tau_uv:
    prompt: "the shear stress $\\tau_{uv}$"
    marks: 2
    convention: positive along $+v$ on the face whose outward normal is $+u$
slips:
  turned-the-other-way:
    instead: {theta: -theta}
    hint: In the transformation equations an anticlockwise turn is positive and a clockwise turn is negative.
  single-angle:
    instead: {theta: theta / 2}
    hint: The transformation equations take twice the angle of the turn.
  shear-sign:
    instead: {tau_uv: tau_xy * cos(2 * theta) + H * sin(2 * theta)}
    hint: In the equation for the shear stress, the term in the normal stresses has a minus sign.
examples:
  - given: {sigma_x: 80 MPa, sigma_y: -40 MPa, tau_xy: 30 MPa, theta: -25 deg}
    expect: {sigma_u: 35.586 MPa, sigma_v: 4.4141 MPa, tau_uv: 65.246 MPa}
  - given: {sigma_x: 85 MPa, sigma_y: 0 MPa, tau_xy: 70 MPa, theta: 20 deg}
    expect: {sigma_u: 120.052 MPa, sigma_v: -35.052 MPa, tau_uv: 26.3046 MPa}
  - given: {sigma_x: -10 ksi, sigma_y: -8 ksi, tau_xy: -4 ksi, theta: 15 deg}
    expect: {sigma_u: -11.866 ksi, sigma_v: -6.13397 ksi, tau_uv: -2.9641 ksi}
