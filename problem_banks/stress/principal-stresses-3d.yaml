id: stress.principal-stresses-3d
title: Principal stresses of a three-dimensional state
level: 3
minutes: 20
draw:
  sigma_x: {range: [30, 140], step: 5, unit: MPa}
  sigma_y: {range: [10, 100], step: 5, unit: MPa, signed: true}
  sigma_z: {range: [10, 100], step: 5, unit: MPa, signed: true}
  tau_xy: {range: [10, 60], step: 5, unit: MPa, signed: true}
  tau_yz: {range: [10, 50], step: 5, unit: MPa, signed: true, absent: 0.2}
  tau_xz: {range: [15, 50], step: 5, unit: MPa, signed: true}
let:
  mean_xy: (sigma_x + sigma_y) / 2
  radius_xy: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
require: min(sigma_1 - sigma_2, sigma_2 - sigma_3, abs(sigma_1), abs(sigma_2), abs(sigma_3)) > 8 MPa
statement: >
  At a point in a machine part the normal stresses are {sigma_x=}, {sigma_y=} and {sigma_z=}, tension being positive.
  The shear stresses are {tau_xy=}, {tau_yz=} and {tau_xz=}. A shear stress is positive when it acts along a positive
  axis on a face whose outward normal is a positive axis.
steps:
  I_1:
    say: The principal stresses are the roots of a cubic whose coefficients are the invariants of the stress tensor
    show: '\sigma^3 - I_1 \sigma^2 + I_2 \sigma - I_3 = 0'
    is: sigma_x + sigma_y + sigma_z
    unit: MPa
  I_2:
    say: The first invariant was the trace, and the second is the sum of the three minors on the diagonal
    is: sigma_x * sigma_y + sigma_y * sigma_z + sigma_z * sigma_x - tau_xy**2 - tau_yz**2 - tau_xz**2
    unit: MPa^2
  I_3:
    say: The third invariant is the determinant of the whole tensor
    is: >
      sigma_x * sigma_y * sigma_z + 2 * tau_xy * tau_yz * tau_xz
      - sigma_x * tau_yz**2 - sigma_y * tau_xz**2 - sigma_z * tau_xy**2
    unit: MPa^3
  r:
    say: The roots are all real, so seek them as $I_1/3 + r\cos\phi$, with $r$ chosen to leave only $\cos 3\phi$
    is: 2 * sqrt(I_1**2 - 3 * I_2) / 3
    unit: MPa
  J:
    say: Putting that form into the cubic leaves $r^3\cos 3\phi = 4J$, where
    is: 2 * I_1**3 / 27 - I_1 * I_2 / 3 + I_3
    unit: MPa^3
  c: {say: That fixes $c = \cos 3\phi$, is: 4 * J / r**3}
  phi:
    say: Three angles a third of a turn apart satisfy this, one for each root; start with the smallest
    is: 0 deg if c >= 1 else (60 deg if c <= -1 else acos(c) / 3)
    unit: deg
  sigma_1: {say: The smallest angle gives the greatest root, is: I_1 / 3 + r * cos(phi), unit: MPa}
  sigma_2:
    say: The middle root is a third of a turn back
    is: I_1 / 3 + r * cos(phi - 120 deg)
    also: [(I_1 - sigma_1) / 2 + sqrt((I_1 - sigma_1)**2 / 4 - I_3 / sigma_1)]
    unit: MPa
  sigma_3:
    say: The least root is a third of a turn on, and as a check the three must add up to $I_1$
    is: I_1 / 3 + r * cos(phi + 120 deg)
    also: [I_1 - sigma_1 - sigma_2]
    unit: MPa
  tau_max: {say: The greatest shear is the radius of the largest Mohr's circle, is: (sigma_1 - sigma_3) / 2, unit: MPa}
solution_figures:
  mohr3: {principals: [sigma_1, sigma_2, sigma_3]}
ask:
  sigma_1: {prompt: the algebraically greatest principal stress, marks: 6, positive: tension}
  sigma_2: {prompt: the middle principal stress, marks: 2, positive: tension}
  sigma_3: {prompt: the algebraically least principal stress, marks: 1, positive: tension}
  tau_max: {prompt: the greatest shear stress on any plane, marks: 1, magnitude: true}
slips:
  wrong-circle:
    instead: {tau_max: (sigma_1 - sigma_2) / 2}
    hint: The greatest shear comes from the two principal stresses that are farthest apart.
  plane-stress-only:
    instead:
      sigma_1: max(mean_xy + radius_xy, sigma_z)
      sigma_2: max(mean_xy - radius_xy, min(mean_xy + radius_xy, sigma_z))
      sigma_3: min(mean_xy - radius_xy, sigma_z)
    hint: The $z$ face carries shear, so it is not a principal plane. Solve the full cubic.
examples:
  - given: {sigma_x: 70 MPa, sigma_y: 30 MPa, sigma_z: -40 MPa, tau_xy: 25 MPa, tau_yz: -15 MPa, tau_xz: 35 MPa}
    expect: {sigma_1: 87.443 MPa, sigma_2: 28.274 MPa, sigma_3: -55.717 MPa, tau_max: 71.58 MPa}
