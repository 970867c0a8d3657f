id: torsion.bending-principal-stresses
title: Principal stresses in a shaft under bending and torsion
level: 2
minutes: 14
draw:
  D: {range: [60, 120], step: 5, unit: mm}
  d: {range: [0.4 * D, 0.75 * D], step: 5, unit: mm, absent: 0.5}
  M: {range: [2, 9], step: 0.5, unit: kN*m}
  T: {range: [0.6 * M, 2.4 * M], step: 0.5, unit: kN*m}
valid: d < D
require: 30 MPa < sigma_1 < 200 MPa
statement: >
  One section of a {if d == 0}solid steel shaft of diameter {D}{else}hollow steel shaft of outside diameter {D} and
  inside diameter {d}{end} carries a bending moment of {M} and a torque of {T}. Consider the point on its surface where
  the bending tension is greatest.
figure:
  panels:
    - draw:
        - bar: {segments: {length: [1, null], diameter: [D, null], bore: [d, null]}, bend: M, twist: T, thickness: 36}
        - point: {at: [0.5, 0, 0, -18], label: Point considered, side: below}
      size: [170, 60]
    - {section: {shape: round, diameter: D, bore: d}, size: [70, 70]}
    - {element: {sx: [1, $\sigma$], txy: [-1, $\tau$], axes: false}, caption: Element of the surface at that point}
steps:
  Z:
    say: Bending stress comes from the section modulus, which is $I$ over the outer radius
    is: pi * D**3 / 32 if d == 0 else pi * (D**4 - d**4) / (32 * D)
    unit: mm^3
  sigma:
    say: The point is furthest from the neutral axis, so it has the full bending stress along the shaft
    is: M / Z
    unit: MPa
  tau:
    say: The torque shears the whole surface equally, and as $J = 2I$ the polar modulus is $2Z$
    is: T / (2 * Z)
    unit: MPa
  element:
    say: >-
      An element of the surface at the point carries both stresses
    figure:
      element: {sx: sigma, txy: -tau, axes: false}
  R:
    say: "No normal stress acts round the shaft, so Mohr's circle has its centre at $\\sigma/2$ and this radius"
    is: sqrt((sigma / 2)**2 + tau**2)
    unit: MPa
  sigma_1: {say: The greatest principal stress is the centre plus the radius, is: sigma / 2 + R, unit: MPa}
  sigma_2:
    say: The least is the centre less the radius, and so is compressive
    is: sigma / 2 - R
    also: sigma - sigma_1
    unit: MPa
  tau_max:
    say: The greatest shear stress is half the difference of the principal stresses
    is: (sigma_1 - sigma_2) / 2
    unit: MPa
  theta_p:
    say: "The angle on the element is half that on the circle, where $\\tan 2\\theta_p = 2\\tau/\\sigma$"
    is: (1 / 2) * atan(2 * tau / sigma) if M != 0 else 45 deg
    unit: deg
solution_figures:
  - mohr: {sx: sigma, sy: 0, txy: -tau}
ask:
  sigma_1: {prompt: the greatest principal stress at the point, marks: 4, positive: tension}
  sigma_2: {prompt: the least principal stress at the point, positive: tension}
  tau_max: {prompt: the greatest shear stress at the point, magnitude: true}
  theta_p:
    prompt: the acute angle between the shaft's axis and the direction of the greatest principal stress
    magnitude: true
slips:
  modulus-halved:
    instead: {Z: Z / 2}
    hint: Divide $I$ and $J$ by the outer radius for the two section moduli, and not by the diameter.
  tangent-inverted:
    instead: {theta_p: 45 deg - theta_p}
    hint: "The shear stress goes on top in $\\tan 2\\theta$: with no torque the angle must be zero."
  torsion-alone:
    instead: {tau_max: tau}
    hint: That is the shear stress on the cross-section. Bending makes it greater on an inclined plane.
us_edition:
  symbols: {Z: S}
examples:
  - given: {D: 80 mm, d: 0 mm, M: 5 MN*mm, T: 8 MN*mm}
    expect: {sigma_1: 143.58 MPa, sigma_2: -44.106 MPa, tau_max: 93.842 MPa, theta_p: 28.997 deg}
