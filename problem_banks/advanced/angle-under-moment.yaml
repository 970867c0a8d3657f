id: advanced.angle-under-moment
title: Angle section bent in the vertical plane
level: 3
minutes: 25
draw:
  b: {choose: [50, 60, 65, 75, 80, 90, 100], unit: mm}
  h: {range: [b, 1.8 * b], step: 10, unit: mm}
  t: {range: [b / 10, b / 6], step: 1, unit: mm}
  M: {range: [10 MPa * t * h**2, 32 MPa * t * h**2], step: 0.05, unit: kN*m}
valid: [0 < t < b, t < h]
require: sigma_max < 220 MPa
statement: >
  A steel angle with square corners is {t} thick. Its upright leg is {h} long and its level leg {b}, both measured over
  the outside. It carries a sagging moment of {M} in the vertical plane through its centroid. The beam is free to bend
  sideways and does not twist.
figure:
  section: {shape: angle, width: b, depth: h, web: t, flange: t, axes: both}
steps:
  A_1: {say: Split the angle into the whole upright leg and the rest of the level leg, is: h * t, unit: mm^2}
  A_2: {say: The rest of the level leg, is: (b - t) * t, unit: mm^2}
  x_bar:
    say: Moments of area give the centroid's distance from the back of the upright leg
    is: (A_1 * t / 2 + A_2 * (b + t) / 2) / (A_1 + A_2)
    unit: mm
  y_bar:
    say: Moments of area give the centroid's distance from the outer face of the level leg
    is: (A_1 * h / 2 + A_2 * t / 2) / (A_1 + A_2)
    unit: mm
  I_x:
    say: Use the parallel axis theorem about the horizontal centroidal axis
    is: A_1 * (h**2 / 12 + (h / 2 - y_bar)**2) + A_2 * (t**2 / 12 + (y_bar - t / 2)**2)
    unit: mm^4
  I_y:
    say: Use the parallel axis theorem about the vertical centroidal axis
    is: A_1 * (t**2 / 12 + (x_bar - t / 2)**2) + A_2 * ((b - t)**2 / 12 + ((b + t) / 2 - x_bar)**2)
    unit: mm^4
  I_xy:
    say: With $x$ to the right and $y$ upward, each rectangle adds its area times the coordinates of its centre
    is: A_1 * (t / 2 - x_bar) * (h / 2 - y_bar) + A_2 * ((b + t) / 2 - x_bar) * (t / 2 - y_bar)
    unit: mm^4
  k_x:
    say: The axes are not principal, so the stress varies both ways from the centroid, as $\sigma = k_x x + k_y y$
    is: M * I_xy / (I_x * I_y - I_xy**2)
    unit: MPa/mm
    us: ksi/in
  k_y:
    say: The stress gradient up the section
    is: -M * I_y / (I_x * I_y - I_xy**2)
    unit: MPa/mm
    us: ksi/in
  beta: {say: The neutral axis is the line on which the stress is zero, is: atan(abs(I_xy) / I_y), unit: deg}
  sigma_tip: {say: Try the inner corner at the tip of the upright leg, is: k_x * (t - x_bar) + k_y * (h - y_bar), unit: MPa}
  sigma_heel: {say: Try the heel on the other side of the neutral axis, is: k_x * (-x_bar) + k_y * (-y_bar), unit: MPa}
  sigma_toe: {say: Try the upper corner at the tip of the level leg, is: k_x * (b - x_bar) + k_y * (t - y_bar), unit: MPa}
  sigma_max:
    say: The corner farthest from the neutral axis governs
    is: max(abs(sigma_tip), abs(sigma_heel), abs(sigma_toe))
    unit: MPa
ask:
  beta: {prompt: the acute angle between the neutral axis and the horizontal, marks: 6, magnitude: true}
  sigma_max: {prompt: the greatest bending stress on the section, marks: 4, magnitude: true}
slips:
  product-ignored:
    instead: {I_xy: 0 * I_x}
    hint: The legs are not along principal axes, so the product of inertia cannot be left out.
  outer-corner:
    instead: {sigma_tip: k_x * (-x_bar) + k_y * (h - y_bar)}
    hint: The neutral axis is tilted. Check which corner of the tip lies farther from it.
  principal-axis:
    instead: {beta: "atan2(2 * abs(I_xy), I_x - I_y) / 2"}
    hint: That is the tilt of the principal axes. The neutral axis is where the stress is zero.
examples:
  - given: {h: 60 mm, b: 40 mm, t: 6 mm, M: 12 kN*cm}
    expect: {sigma_max: 31.564 MPa, beta: 43.998 deg}
