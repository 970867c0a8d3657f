id: stress.inclined-plane-and-strains
title: Inclined plane, principal stresses and principal strains of a plane stress state
level: 2
minutes: 18
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  nu: material.nu
  sigma_x: {range: [20, 120], step: 5, unit: MPa, signed: true}
  sigma_y: {range: [10, 90], step: 5, unit: MPa, signed: true}
  tau_xy: {range: [15, 60], step: 5, unit: MPa, signed: true}
  alpha: {range: [15, 75], step: 5, unit: deg}
require:
  - min(abs(sigma_n), abs(tau_n), abs(sigma_1), abs(sigma_2)) > 5 MPa
  - min(abs(eps_1), abs(eps_2)) > 2e-5
  - max(2 * R, abs(C) + R) < 0.8 * material.strength
statement: >
  An element of isotropic, elastic {material.name}{if asked.eps_1 or asked.eps_2}, for which {E=} and {nu=},{end} is in
  plane stress with {sigma_x=}, {sigma_y=} and {tau_xy=}. Tension is positive, and so is shear that acts upward on the
  right face. A plane cuts the element at {alpha} anticlockwise from the $x$ axis. This angle is measured to the plane
  itself, not to its normal.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy, plane: alpha}
steps:
  C: {say: The centre of Mohr's circle is at the mean normal stress, is: (sigma_x + sigma_y) / 2, unit: MPa}
  H: {say: The $x$ face is offset from the centre by half the difference, is: (sigma_x - sigma_y) / 2, unit: MPa}
  theta: {say: "The formulas need the angle to the normal, which is square to the plane", is: alpha - 90 deg, unit: deg}
  double: {say: The stresses on a plane vary with twice that angle, symbol: '\psi', is: 2 * theta, unit: deg}
  sigma_n:
    say: Cut a wedge free along the plane, and balance the forces on it along the normal
    is: C + H * cos(double) + tau_xy * sin(double)
    unit: MPa
  tau_n:
    say: Balancing the forces along the plane gives the shear, which is positive if it turns the wedge anticlockwise
    is: tau_xy * cos(double) - H * sin(double)
    unit: MPa
  R: {say: 'The offset and $\tau_{xy}$ make a right triangle with the radius', is: sqrt(H**2 + tau_xy**2), unit: MPa}
  sigma_1: {say: Principal planes have no shear and so lie where the circle cuts the axis, is: C + R, unit: MPa}
  sigma_2:
    say: The smaller principal stress is at the other end of that diameter
    is: C - R
    also: [2 * C - sigma_1]
    unit: MPa
  eps_1:
    say: Each principal stress also strains the material across its own line, by Poisson's effect
    is: (sigma_1 - nu * sigma_2) / E
    unit: microstrain
  eps_2: {say: Along $\sigma_2$ the two stresses change roles, is: (sigma_2 - nu * sigma_1) / E, unit: microstrain}
solution_figures:
  - caption: The stresses on the wedge, in their true senses
    wedge: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}
  - caption: Clockwise shear is plotted upward, so N is at $(\sigma_n, -\tau_n)$
    mohr: {sx: sigma_x, sy: sigma_y, txy: tau_xy, normal: theta}
ask:
  sigma_n: {prompt: the normal stress on the plane, marks: 2, positive: tension}
  tau_n: {prompt: the size of the shear stress on the plane, marks: 2, magnitude: true}
  sigma_1: {prompt: the algebraically greater in-plane principal stress, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically smaller in-plane principal stress, positive: tension}
  eps_1: {prompt: the algebraically greater in-plane principal strain, marks: 2, positive: tension}
  eps_2: {prompt: the algebraically smaller in-plane principal strain, positive: tension}
slips:
  angle-of-plane:
    instead: {theta: alpha}
    hint: The angle given is to the plane. The formulas need the angle to its normal.
  no-poisson:
    instead: {eps_1: sigma_1 / E, eps_2: sigma_2 / E}
    hint: Each strain depends on both principal stresses, through Poisson's ratio.
  compression-as-tension:
    when: sigma_y < 0
    instead: {sigma_y: -sigma_y}
    hint: A compressive stress goes into the formulas with a minus sign.
examples:
  - given: {sigma_x: 30 MPa, sigma_y: -20 MPa, tau_xy: 15 MPa, alpha: 30 deg, E: 200 GPa, nu: 0.5}
    expect: {sigma_n: -20.49 MPa, tau_n: 14.151 MPa, sigma_1: 34.155 MPa, sigma_2: -24.155 MPa,
            eps_1: 231.16 microstrain, eps_2: -206.16 microstrain}
