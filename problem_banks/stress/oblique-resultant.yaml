id: stress.oblique-resultant
title: Principal stresses from an oblique resultant stress
level: 2
minutes: 15
draw:
  p: {range: [40, 200], step: 5, unit: MPa}
  phi: {range: [15, 60], step: 5, unit: deg}
  sigma_y: {range: [20, 120], step: 5, unit: MPa, signed: true}
require:
  - abs(sigma_x - sigma_y) > 5 MPa
  - abs(sigma_2) > 5 MPa
  - phi != 45 deg
  - min(theta_p, theta_s) > 6 deg
  # No answer can be copied from the question or from another answer.
  - sigma_1 > 1.02 * p and p_2 > 1.02 * abs(sigma_y)
  - min(abs(p_2 - p), abs(p_2 - tau_max), abs(p_2 - sigma_1), abs(p_2 - abs(sigma_2))) > 0.02 * p_2
  - min(abs(tau_max - p), abs(tau_max - abs(sigma_y)), abs(tau_max - abs(sigma_2))) > 0.02 * tau_max
  - min(abs(sigma_1 - abs(sigma_y)), abs(sigma_1 - abs(sigma_2))) > 0.02 * sigma_1
  - min(abs(abs(sigma_2) - p), abs(abs(sigma_2) - abs(sigma_y))) > 0.02 * abs(sigma_2)
  - min(abs(theta_p - phi), abs(theta_s - phi)) > 1 deg
statement: >
  At a point in plane stress, the plane whose outward normal is $+x$ carries a tensile resultant stress of {p},
  inclined at {phi} anticlockwise from that normal. The plane at right angles to it carries a normal stress
  {sigma_y=} (tension positive), together with whatever shear stress equilibrium requires.
figure:
  alt: A square element with {p} pulling on its side faces at {phi} to their normal, and {sigma_y=} on top and bottom.
  draw:
    - element: {axes: false}
    - axes: {at: [1, -1, 44, -44], length: 28}
    - force: {at: [0, 1, 0, 14], value: sigma_y, angle: 90 deg, length: 36}
    - force: {at: [0, -1, 0, -14], value: sigma_y, length: 36}
    - line: {through: [[-0.7, 1, 0, 8], [0.7, 1, 0, 8]], arrow: end}
    - line: {through: [[0.7, -1, 0, -8], [-0.7, -1, 0, -8]], arrow: end}
    - text: {at: [0.7, 1, 0, 8], label: $\tau$, side: right}
    - force: {at: [1, 0], value: p, angle: phi, length: 90}
    - force: {at: [-1, 0], value: p, angle: phi + 180 deg, length: 90}
    - angle: {at: [1, 0], to: phi, label: "{phi}", reference: true, radius: 40}
steps:
  sigma_x: {say: "Resolve the oblique stress: its part along the normal is a tension", is: p * cos(phi), unit: MPa}
  tau_xy: {say: Its part along the face is the shear stress, is: p * sin(phi), unit: MPa}
  p_2:
    say: For the moments to balance, the second plane carries an equal shear, at right angles to its normal stress
    is: sqrt(sigma_y**2 + tau_xy**2)
    unit: MPa
  C: {say: The centre of Mohr's circle is at the mean normal stress, is: (sigma_x + sigma_y) / 2, unit: MPa}
  tau_max:
    say: The circle passes through the points of both faces, and its radius is the greatest in-plane shear stress
    is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
    unit: MPa
  sigma_1: {say: Principal planes have no shear and so lie where the circle cuts the axis, is: C + tau_max, unit: MPa}
  sigma_2:
    say: The smaller principal stress is at the other end of that diameter
    is: C - tau_max
    also: [2 * C - sigma_1, sigma_1 - 2 * tau_max]
    unit: MPa
  beta:
    say: The shear vanishes on a principal plane, which fixes the tangent of twice its angle; one root is $\beta$
    show: '\tan 2\theta_p = \frac{2\tau_{xy}}{\sigma_x - \sigma_y}'
    is: atan(2 * tau_xy / (sigma_x - sigma_y)) if sigma_x != sigma_y else sign(tau_xy) * 90 deg
    unit: deg
  theta_p:
    cases:
      - when: sigma_x > sigma_y
        say: The greater principal stress lies nearer to the more tensile axis, which here is $x$
        is: beta / 2
      - when: sigma_x < sigma_y
        say: The greater principal stress lies nearer to the more tensile axis, which here is $y$
        is: beta / 2 + 90 deg if tau_xy >= 0 else beta / 2 - 90 deg
      - say: With equal normal stresses the principal directions are the diagonals
        is: beta / 2
    also: [atan((sigma_1 - sigma_x) / tau_xy)]
    unit: deg
  theta_s:
    say: The planes of greatest shear are a quarter turn round the circle, so they bisect the principal planes
    is: theta_p + 45 deg if theta_p < 45 deg else theta_p - 45 deg
    unit: deg
solution_figures:
  - caption: Clockwise shear is plotted upward, so X is at $(\sigma_x, -\tau_{xy})$
    mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy, principal: true}
  - panels:
      - {caption: Principal planes, element: {sx: sigma_1, sy: sigma_2, rotate: theta_p}}
      - caption: Planes of greatest in-plane shear
        element: {sx: C, sy: C, txy: tau_max if theta_s < theta_p else -tau_max, rotate: theta_s}
ask:
  p_2: {prompt: the resultant stress on the plane whose normal is $y$, magnitude: true}
  tau_max: {prompt: the greatest in-plane shear stress, magnitude: true}
  sigma_1: {prompt: the algebraically greater in-plane principal stress, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically smaller in-plane principal stress, positive: tension}
  theta_p:
    prompt: the angle from the $x$ axis to the direction of the greater principal stress, between 0° and 90°
    positive: anticlockwise
    modulo: 180 deg
  theta_s:
    prompt: the angle from the $x$ axis to the normal of a plane of greatest in-plane shear, between 0° and 90°
    positive: anticlockwise
    modulo: 180 deg
slips:
  sine-for-cosine:
    instead: {sigma_x: p * sin(phi), tau_xy: p * cos(phi)}
    hint: The angle is measured from the normal, so the normal component takes the cosine.
  no-complementary-shear:
    instead: {p_2: abs(sigma_y)}
    hint: Shear on one plane is always matched by equal shear on the plane at right angles.
  not-resolved:
    instead: {sigma_x: p}
    hint: Resolve the oblique stress into normal and shear parts first.
examples:
  - given: {p: 50 MPa, phi: 30 deg, sigma_y: 30 MPa}
    expect: {p_2: 39.051 MPa, sigma_1: 62.52 MPa, sigma_2: 10.781 MPa, theta_p: 37.551 deg, tau_max: 25.869 MPa,
            theta_s: 82.551 deg}
