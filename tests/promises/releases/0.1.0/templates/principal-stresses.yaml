id: stress.principal-stresses
title: Principal stresses, their planes and the greatest shear
level: 2
minutes: 15
draw:
  sigma_x: {range: [20, 160], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 120], step: 5, unit: MPa, signed: true, absent: 0.1}
  tau_xy: {range: [15, 80], step: 5, unit: MPa, signed: true}
require: ["min(abs(sigma_1), abs(sigma_2)) > 5 MPa", sigma_x != sigma_y]
statement: >
  At a point in a loaded plate the material is in plane stress. The element shown carries
  {list}{if sigma_x != 0}a {if sigma_x > 0}tensile{else}compressive{end} stress of {abs(sigma_x)} along $x${end}{and}
  {if sigma_y != 0}a {if sigma_y > 0}tensile{else}compressive{end} stress of {abs(sigma_y)} along $y${end}{and}
  {if tau_xy != 0}a shear stress of {abs(tau_xy)}, which acts {if tau_xy > 0}upward{else}downward{end} on its right face{end}{end}.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
steps:
  signs: {say: "Tension is positive, and so is shear that acts upward on the right face"}
  C: {say: The centre of Mohr's circle is at the mean normal stress, is: (sigma_x + sigma_y) / 2, unit: MPa}
  tau_max:
    say: The radius of the circle is the greatest in-plane shear stress
    is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
    unit: MPa
  sigma_1: {say: The principal stresses are where the circle cuts the axis of normal stress, is: C + tau_max, unit: MPa}
  sigma_2: {say: The smaller is one radius to the left of the centre, is: C - tau_max, unit: MPa}
  theta_p:
    say: >
      The shear stress vanishes on a principal plane. For the direction of $\sigma_1$, take $2\theta_p$ in the quadrant
      where its sine has the sign of $\tau_{xy}$ and its cosine that of $\sigma_x - \sigma_y$
    show: '\tan 2\theta_p = \frac{2\tau_{xy}}{\sigma_x - \sigma_y}'
    is: atan2(2 * tau_xy, sigma_x - sigma_y) / 2
    unit: deg
solution_figures:
  mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
ask:
  sigma_1: {prompt: the algebraically greater in-plane principal stress, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically smaller in-plane principal stress, marks: 1, positive: tension}
  theta_p:
    prompt: the angle from the $x$ axis to the direction of $\sigma_1$, between −90° and 90°
    marks: 2
    positive: anticlockwise
    modulo: 180 deg
  tau_max: {prompt: the greatest in-plane shear stress, marks: 2, magnitude: true}
slips:
  difference-not-halved:
    instead: {tau_max: sqrt((sigma_x - sigma_y)**2 + tau_xy**2)}
    hint: The horizontal side of the triangle in Mohr's circle is half the difference of the normal stresses.
  double-angle:
    instead: {theta_p: 2 * theta_p}
    hint: Angles on Mohr's circle are twice those on the element.
  other-principal-direction:
    when: sigma_x < sigma_y
    instead: {theta_p: atan(2 * tau_xy / (sigma_x - sigma_y)) / 2}
    hint: The equation for the angle has two roots. Check which of them belongs to $\sigma_1$.
examples:
  - given: {sigma_x: 85 MN/m^2, sigma_y: 25 MN/m^2, tau_xy: 60 MN/m^2}
    expect: {sigma_1: 122.08 MPa, sigma_2: -12.082 MPa, theta_p: 31.717 deg, tau_max: 67.082 MPa}
