id: stress.yield-from-components
title: Tresca and von Mises stresses and safety factors in plane stress
level: 2
minutes: 13
draw:
  sigma_x: {range: [40, 180], step: 5, unit: MPa}
  sigma_y: {range: [20, 120], step: 5, unit: MPa, signed: true}
  tau_xy: {range: [15, 80], step: 5, unit: MPa, signed: true}
  sigma_Y: {choose: [250, 275, 300, 355, 420], unit: MPa}
require: [1.2 < n_T < 3.5, sigma_T > 1.04 * sigma_M, abs(sigma_2) > 10 MPa]
statement: >
  A point on the free surface of a ductile steel part carries {sigma_x=}, {sigma_y=} and {tau_xy=}, with tension
  positive. The yield stress in simple tension is {sigma_Y=}.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
steps:
  C: {say: The centre of Mohr's circle, is: (sigma_x + sigma_y) / 2, unit: MPa}
  R: {say: Its radius, is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2), unit: MPa}
  sigma_1: {say: The greater principal stress in the plane, is: C + R, unit: MPa}
  sigma_2: {say: "The smaller. The third, at right angles to the free surface, is zero", is: C - R, unit: MPa}
  sigma_T:
    say: >
      Tresca's criterion compares greatest shear stresses, so its equivalent stress is the greatest principal stress
      less
      the least. Here the zero {if sigma_2 > 0}is the least{elif sigma_1 < 0}is the greatest{else}lies between the
      others{end}
    is: sigma_1 if sigma_2 > 0 else (-sigma_2 if sigma_1 < 0 else sigma_1 - sigma_2)
    unit: MPa
  sigma_M:
    say: Von Mises' criterion compares distortion energies, which in plane stress gives
    is: sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)
    unit: MPa
  n_T: {say: Each factor of safety is the yield stress over the equivalent stress, is: sigma_Y / sigma_T}
  n_M: {say: Von Mises' is never the smaller, is: sigma_Y / sigma_M}
solution_figures:
  - alt: Tresca's hexagon inside von Mises' ellipse, on axes of the two principal stresses, with this point inside both.
    caption: Tresca's hexagon and von Mises' ellipse
    size: [190, 190]
    draw:
      - curve: {x: cos(t * 360 deg) + sin(t * 360 deg) / sqrt(3), y: cos(t * 360 deg) - sin(t * 360 deg) / sqrt(3)}
      - polygon: {through: [[1, 0], [1, 1], [0, 1], [-1, 0], [-1, -1], [0, -1]], stroke: dashed}
      - line: {through: [[-1.3, 0], [0, 0], [0, -1.3]], stroke: thin}
      - axes: {to: [1.1, 1.1], labels: [$\sigma_1$, $\sigma_2$]}
      - point: {at: [sigma_1 / sigma_Y, sigma_2 / sigma_Y], label: ""}
ask:
  sigma_T: {prompt: the Tresca equivalent stress (twice the absolute maximum shear stress), marks: 3, magnitude: true}
  sigma_M: {prompt: the von Mises equivalent stress, marks: 2, magnitude: true}
  n_T: {prompt: the factor of safety against yield by the Tresca criterion}
  n_M: {prompt: the factor of safety against yield by the von Mises criterion}
slips:
  in-plane-only:
    when: sigma_2 > 0
    instead: {sigma_T: sigma_1 - sigma_2}
    hint: The third principal stress is zero. When the other two have one sign, the greatest shear is out of the plane.
  greatest-stress:
    when: sigma_2 < 0
    instead: {sigma_T: "max(sigma_1, -sigma_2)"}
    hint: With principal stresses of opposite signs, Tresca's criterion takes their difference.
  product-sign:
    instead: {sigma_M: sqrt(sigma_1**2 + sigma_1 * sigma_2 + sigma_2**2)}
    hint: The product of the principal stresses is subtracted, and each keeps its own sign.
examples:
  - given: {sigma_x: 120 MPa, sigma_y: 70 MPa, tau_xy: 35 MPa, sigma_Y: 300 MPa}
    expect: {sigma_T: 138.01 MPa, sigma_M: 120.73 MPa, n_T: 2.1737, n_M: 2.4849}
  - given: {sigma_x: 120 MPa, sigma_y: -50 MPa, tau_xy: 35 MPa, sigma_Y: 300 MPa}
    expect: {sigma_T: 183.85 MPa, sigma_M: 163.02 MPa, n_T: 1.6318, n_M: 1.8403}
  - given: {sigma_x: 130 MPa, sigma_y: -30 MPa, tau_xy: -40 MPa, sigma_Y: 300 MPa}
    expect: {sigma_T: 178.885 MPa, sigma_M: 162.788 MPa, n_T: 1.67705, n_M: 1.84289}
  - given: {sigma_x: 19 ksi, sigma_y: 16 ksi, tau_xy: 4 ksi, sigma_Y: 50 ksi}
    expect: {sigma_T: 21.772 ksi, sigma_M: 19 ksi, n_T: 2.29653, n_M: 2.63158}
