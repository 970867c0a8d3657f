id: advanced.angle-cantilever
title: Corner stresses in an angle used as a cantilever
level: 3
minutes: 25
draw:
  b: {choose: [50, 60, 65, 75, 80, 90, 100], unit: mm}
  h: {range: [b, 1.6 * b], step: 5, unit: mm}
  t: {range: [b / 10, b / 6], step: 1, unit: mm}
  L: {range: [12 * h, 22 * h], step: 0.1, unit: m}
  W: {range: [12 MPa * t * h**2 / L, 32 MPa * t * h**2 / L], step: 0.05, unit: kN}
valid: [0 < t < b, t < h]
require: abs(sigma_C) < 220 MPa
statement: >
  A cantilever {L} long is a steel angle {t} thick, with square corners. Its level leg, {b} over the outside, lies on
  top, and its upright leg, {h} over the outside, hangs from the heel. On the outer faces, A is the tip of the level
  leg, B the heel and C the bottom of the upright leg. A load of {W} acts vertically downward at the free end without
  twisting the beam, which is free to bend sideways. Ignore the beam's own weight.
figure:
  alt: A cantilever with an end load, and its angle section with B at the top left, A at the top right and C below B.
  panels:
    - beam: {length: L, supports: {fixed: 0}, loads: {point: W, at: L}}
    - points: {A: [b, h], B: [0, h], C: [0, 0]}
      size: [170, 170]
      draw:
        - polygon: {through: [C, [t, 0], [t, h - t], [b, h - t], A, B], fill: light}
        - dimension: {from: B, to: A, label: "{b}", side: above}
        - dimension: {from: C, to: B, label: "{h}", side: left}
        - dimension: {from: [b, h - t], to: A, label: "{t}", side: right}
        - point: A
        - point: B
        - point: C
steps:
  M: {say: The moment at the wall is hogging, is: W * L, unit: kN*m}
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
    is: A_1 * (t / 2 - x_bar) * (y_bar - h / 2) + A_2 * ((b + t) / 2 - x_bar) * (y_bar - t / 2)
    unit: mm^4
  k_x:
    say: The axes are not principal, so the stress varies both ways from the centroid, as $\sigma = k_x x + k_y y$
    is: -M * I_xy / (I_x * I_y - I_xy**2)
    unit: MPa/mm
    us: ksi/in
  k_y:
    say: The stress gradient up the section
    is: M * I_y / (I_x * I_y - I_xy**2)
    unit: MPa/mm
    us: ksi/in
  sigma_A: {say: A is right of the centroid and above it, is: k_x * (b - x_bar) + k_y * y_bar, unit: MPa}
  sigma_B: {say: B is left of the centroid and above it, is: k_x * (-x_bar) + k_y * y_bar, unit: MPa}
  sigma_C: {say: C is left of the centroid and below it, is: k_x * (-x_bar) + k_y * (y_bar - h), unit: MPa}
ask:
  sigma_A: {prompt: the bending stress at A at the wall, marks: 6, positive: tension}
  sigma_B: {prompt: the bending stress at B at the wall, marks: 2, positive: tension}
  sigma_C: {prompt: the bending stress at C at the wall, marks: 2, positive: tension}
slips:
  product-ignored:
    instead: {I_xy: 0 * I_x}
    hint: The legs are not along principal axes, so the product of inertia cannot be left out.
  product-sign:
    instead: {I_xy: -I_xy}
    hint: Area in the first and third quadrants makes the product of inertia positive.
  sagging:
    instead: {M: -M}
    hint: A cantilever under a downward load hogs, so the heel is in tension.
examples:
  - given: {b: 75 mm, h: 75 mm, t: 12 mm, L: 1 m, W: 3 kN}
    expect: {sigma_A: -37.141 MPa, sigma_B: 196.32 MPa, sigma_C: -207.08 MPa}
