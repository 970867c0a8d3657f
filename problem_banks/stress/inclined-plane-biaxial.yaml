id: stress.inclined-plane-biaxial
title: Stresses on an inclined plane from two principal stresses
level: 1
minutes: 10
draw:
  sigma_1: {range: [40, 180], step: 5, unit: MPa}
  sigma_2: {range: [-120 MPa, sigma_1 - 20 MPa], step: 5, unit: MPa}
  alpha: {range: [15, 75], step: 5, unit: deg}
valid: sigma_1 >= sigma_2
require:
  - abs(sigma_n) > 5 MPa
  - alpha != 45 deg
  # No answer can be copied from the question or from another answer.
  - sigma_R > 1.02 * max(abs(sigma_n), tau_n) and abs(abs(sigma_n) - tau_n) > 0.02 * tau_n
  - min(abs(sigma_R - sigma_1), abs(sigma_R - abs(sigma_2)), abs(sigma_R - tau_max)) > 0.02 * sigma_R
  - min(abs(tau_max - abs(sigma_2)), abs(tau_max - sigma_1), abs(tau_max - abs(sigma_n))) > 0.02 * tau_max
  - min(abs(abs(sigma_n) - sigma_1), abs(abs(sigma_n) - abs(sigma_2))) > 0.02 * abs(sigma_n)
  - min(abs(tau_n - sigma_1), abs(tau_n - abs(sigma_2)), tau_max - tau_n) > 0.012 * tau_n
statement: >
  At a point in plane stress the principal stresses are {sigma_1=} along $x$ and {sigma_2=} along $y$, tension being
  positive. A plane through the point makes an angle of {alpha} with the direction of $\sigma_1$. This angle is
  measured to the plane itself, not to its normal.
figure:
  element: {sx: sigma_1, sy: sigma_2, plane: alpha}
steps:
  theta:
    say: A plane is placed on Mohr's circle by its normal, which here is this far clockwise from $\sigma_1$
    is: 90 deg - alpha
    unit: deg
  C: {say: The centre is midway between the principal stresses, is: (sigma_1 + sigma_2) / 2, unit: MPa}
  tau_max:
    say: The circle rises one radius above the axis, so the radius is the greatest in-plane shear stress
    is: (sigma_1 - sigma_2) / 2
    unit: MPa
  sigma_n:
    say: Angles double on the circle, so the plane's point N lies $2\theta$ round from $\sigma_1$
    is: C + tau_max * cos(2 * theta)
    unit: MPa
  tau_n: {say: The distance of N from the axis is the shear on the plane, is: tau_max * sin(2 * theta), unit: MPa}
  sigma_R:
    say: The normal and shear stresses act on one area and at right angles, so they add as vectors
    is: sqrt(sigma_n**2 + tau_n**2)
    unit: MPa
solution_figures:
  - caption: The shear on the plane is anticlockwise, so N is below the axis
    mohr: {sx: sigma_1, sy: sigma_2, normal: -theta}
  - caption: The stresses on the wedge, in their true senses
    wedge: {sx: sigma_1, sy: sigma_2, normal: -theta}
ask:
  tau_max: {prompt: the greatest in-plane shear stress at the point, magnitude: true}
  sigma_n: {prompt: the normal stress on the plane, marks: 2, positive: tension}
  tau_n: {prompt: the size of the shear stress on the plane, magnitude: true}
  sigma_R: {prompt: the resultant stress on the plane, magnitude: true}
slips:
  angle-of-plane:
    instead: {theta: alpha}
    hint: The angle given is to the plane. The formulas need the angle to its normal.
  compression-as-tension:
    when: sigma_2 < 0
    instead: {sigma_2: -sigma_2}
    hint: A compressive stress goes into the formulas with a minus sign.
  stresses-added:
    instead: {sigma_R: abs(sigma_n) + tau_n}
    hint: Normal and shear stress act at right angles, so they add as vectors.
examples:
  - given: {sigma_1: 100 MPa, sigma_2: -60 MPa, alpha: 50 deg}
    expect: {sigma_n: 33.892 MPa, tau_n: 78.785 MPa, sigma_R: 85.765 MPa, tau_max: 80 MPa}
