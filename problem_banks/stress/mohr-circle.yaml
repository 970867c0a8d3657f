id: stress.mohr-circle
title: Mohr's circle and the stresses on a given plane
level: 2
minutes: 18
draw:
  sigma_x: {range: [20, 160], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 120], step: 5, unit: MPa, signed: true, absent: 0.1}
  tau_xy: {range: [15, 80], step: 5, unit: MPa, signed: true}
  theta: {range: [15, 75], step: 5, unit: deg}
require: min(abs(centre), abs(sigma_n), tau_n) > 5 MPa
statement: >
  An element in plane stress carries {sigma_x=}, {sigma_y=} and {tau_xy=}. Tension is positive, and so is shear that
  acts upward on the right face. Sketch Mohr's circle, and use its geometry for the plane whose normal is at {theta}
  anticlockwise from the $x$ axis.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}
steps:
  centre: {say: The centre is at the mean normal stress, symbol: C, is: (sigma_x + sigma_y) / 2, unit: MPa}
  H: {say: The $x$ face is offset from the centre by half the difference, is: (sigma_x - sigma_y) / 2, unit: MPa}
  radius: {say: The radius reaches the point of the $x$ face, symbol: R, is: sqrt(H**2 + tau_xy**2), unit: MPa}
  sigma_n:
    say: Turn the radius of the $x$ face through $2\theta$, and read the normal stress at its end
    is: centre + H * cos(2 * theta) + tau_xy * sin(2 * theta)
    unit: MPa
  tau_n:
    say: The distance of the plane's point from the axis is its shear stress
    is: abs(tau_xy * cos(2 * theta) - H * sin(2 * theta))
    unit: MPa
  sigma_R: {say: The resultant is the line from the origin to the point, is: sqrt(sigma_n**2 + tau_n**2), unit: MPa}
  phi: {say: The slope of the resultant to the axis is its obliquity, is: "atan2(tau_n, abs(sigma_n))", unit: deg}
solution_figures:
  mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}
ask:
  centre: {prompt: the normal stress at the centre of the circle, positive: tension}
  radius: {prompt: the radius of the circle, marks: 2}
  sigma_n: {prompt: the normal stress on the plane, marks: 2, positive: tension}
  tau_n: {prompt: the shear stress on the plane, marks: 2, magnitude: true}
  sigma_R: {prompt: the resultant stress on the plane, magnitude: true}
  phi: {prompt: the acute angle between the resultant stress and the normal of the plane, magnitude: true}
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
