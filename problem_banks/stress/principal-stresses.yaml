id: stress.principal-stresses
title: Principal stresses, their planes and the greatest shear
level: 2
minutes: 15
draw:
  sigma_x: {range: [20, 160], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 120], step: 5, unit: MPa, signed: true, absent: 0.1}
  tau_xy: {range: [15, 80], step: 5, unit: MPa, signed: true}
require: ["min(abs(sigma_1), abs(sigma_2)) > 5 MPa", sigma_x != sigma_y, abs(theta_p) > 6 deg]
statement: >
  At a point in a loaded plate the material is in plane stress. The element shown carries
  {list}{if sigma_x != 0}a {if sigma_x > 0}tensile{else}compressive{end} stress of {abs(sigma_x)} along $x${end}{and}
  {if sigma_y != 0}a {if sigma_y > 0}tensile{else}compressive{end} stress of {abs(sigma_y)} along $y${end}{and}
  {if tau_xy != 0}a shear stress of {abs(tau_xy)}, which acts {if tau_xy > 0}upward{else}downward{end}
  on its right face{end}{end}.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
steps:
  signs: {say: "Tension is positive, and so is shear that acts upward on the right face"}
  C:
    say: The points X and Y of the two faces are the ends of a diameter of Mohr's circle, so its centre is at their mean
    is: (sigma_x + sigma_y) / 2
    unit: MPa
  R:
    say: Half the difference of the normal stresses, and the shear, are the sides of a right triangle on the radius
    is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
    unit: MPa
  sigma_1: {say: Principal planes have no shear and so lie where the circle cuts the axis, is: C + R, unit: MPa}
  sigma_2:
    say: The smaller principal stress is at the other end of that diameter
    is: C - R
    also: [2 * C - sigma_1]
    unit: MPa
  tau_max:
    say: The greatest in-plane shear is at the top of the circle, on planes that bisect the principal planes
    is: (sigma_1 - sigma_2) / 2
    also: [sigma_1 - C]
    unit: MPa
  beta:
    say: The shear vanishes on a principal plane, which fixes the tangent of twice its angle; one root is $\beta$
    show: '\tan 2\theta_p = \frac{2\tau_{xy}}{\sigma_x - \sigma_y}'
    is: atan(2 * tau_xy / (sigma_x - sigma_y)) if sigma_x != sigma_y else sign(tau_xy) * 90 deg
    unit: deg
  theta_p:
    cases:
      - when: sigma_x > sigma_y
        say: >
          The greater principal stress lies nearer to the
          {if max(sigma_x, sigma_y) > 0}more tensile{else}less compressed{end} axis, which here is $x$
        is: beta / 2
      - when: sigma_x < sigma_y
        say: >
          The greater principal stress lies nearer to the
          {if max(sigma_x, sigma_y) > 0}more tensile{else}less compressed{end} axis, which here is $y$
        is: beta / 2 + 90 deg if tau_xy >= 0 else beta / 2 - 90 deg
      - say: With equal normal stresses the principal directions are the diagonals
        is: beta / 2
    also: [atan((sigma_1 - sigma_x) / tau_xy)]
    unit: deg
solution_figures:
  - caption: Clockwise shear is plotted upward, so X is at $(\sigma_x, -\tau_{xy})$
    mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy, principal: true}
  - caption: The element turned on to its principal planes
    element: {sx: sigma_1, sy: sigma_2, rotate: theta_p}
ask:
  sigma_1: {prompt: the algebraically greater in-plane principal stress, marks: 3, positive: tension}
  sigma_2: {prompt: the algebraically smaller in-plane principal stress, marks: 1, positive: tension}
  tau_max: {prompt: the greatest in-plane shear stress, marks: 1, magnitude: true}
  theta_p:
    prompt: the angle from the $x$ axis to the direction of the greater principal stress, between −90° and 90°
    marks: 2
    positive: anticlockwise
    modulo: 180 deg
slips:
  difference-not-halved:
    instead: {R: sqrt((sigma_x - sigma_y)**2 + tau_xy**2)}
    hint: The horizontal side of the triangle in Mohr's circle is half the difference of the normal stresses.
  double-angle:
    instead: {theta_p: 2 * theta_p}
    hint: Angles on Mohr's circle are twice those on the element.
  other-principal-direction:
    when: sigma_x < sigma_y
    instead: {theta_p: atan(2 * tau_xy / (sigma_x - sigma_y)) / 2}
    hint: The equation for the angle has two roots. Take the one nearer to the axis of the algebraically greater stress.
examples:
  - given: {sigma_x: 85 MN/m^2, sigma_y: 25 MN/m^2, tau_xy: 60 MN/m^2}
    expect: {sigma_1: 122.08 MPa, sigma_2: -12.082 MPa, theta_p: 31.717 deg, tau_max: 67.082 MPa}
