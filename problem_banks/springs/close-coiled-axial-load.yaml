id: springs.close-coiled-axial-load
title: Close-coiled spring under an axial load
level: 1
minutes: 12
us_edition: true
draw:
  d: {choose: [6, 8, 10, 12], unit: mm}
  D: {range: [7 * d, 13 * d], step: 5, unit: mm}
  n: {range: [8, 20], step: 1}
  W: {range: [150, 700], step: 25, unit: N}
  G: {choose: [79, 80, 82, 84], unit: GPa}
require: [tau < 450 MPa, delta / n < D / 6, delta < n * d]
statement: >
  A close-coiled helical spring has {n} active turns of round steel wire of diameter {d}, wound to a mean coil diameter
  of {D}. It carries an axial pull of {W}. Take {G=}, and ignore direct shear and the effect of the wire's curvature.
figure:
  caption: Not all the turns are drawn
  helix: {diameter: D, wire: d, pull: W}
steps:
  R: {say: "The load acts on the axis, so its lever arm about the wire is the mean coil radius", is: D / 2, unit: mm}
  T: {say: "The coils are almost flat, so this moment twists the wire and does not bend it", is: W * R, unit: N*mm}
  l: {say: The wire acts as a straight shaft as long as all its turns, is: 2 * pi * R * n, unit: mm}
  J: {say: It resists twist by the polar second moment of the wire's own section, is: pi * d**4 / 32, unit: mm^4}
  theta: {say: The torsion formula gives the twist of the whole wire, is: T * l / (G * J), unit: rad}
  delta:
    say: "This twist swings the load down on an arm $R$, which amounts to $\\delta = 64WR^3n/(Gd^4)$"
    is: R * theta
    unit: mm
  k: {say: Stiffness is the load for each unit of deflection, is: W / delta, unit: N/mm}
  tau:
    say: As in any shaft, the shear stress is greatest at the surface of the wire
    is: T * d / (2 * J)
    also: delta * G * d / (pi * D**2 * n)
    unit: MPa
  U:
    say: The load builds up from zero, so its work is half of load times deflection
    is: W * delta / 2
    also: W**2 / (2 * k)
    unit: J
  V: {say: This energy is stored in the volume of the wire, is: pi * d**2 * l / 4, unit: mm^3}
  u:
    say: "Divide by the volume; as a check, the result equals $\\tau^2/(4G)$"
    is: U / V
    also: tau**2 / (4 * G)
    unit: kJ/m^3
ask:
  delta: {prompt: the deflection, marks: 2, magnitude: true}
  k: {prompt: the stiffness}
  tau: {prompt: the greatest shear stress in the wire, marks: 2, magnitude: true}
  U: {prompt: the strain energy stored}
  u: {prompt: the mean strain energy per unit volume of the wire}
slips:
  diameter-as-radius:
    instead: {R: D}
    hint: Formulas such as $64WR^3n/(Gd^4)$ take the coil's radius, and you were given its diameter.
  half-left-out:
    instead: {U: W * delta, u: right.u}
    hint: The load builds up from zero, so the work is the area of a triangle under the load line.
  uniform-stress:
    instead: {u: tau**2 / (2 * G)}
    hint: Only the surface of the wire has the greatest stress. Divide the whole energy by the volume.
examples:
  - given: {d: 10 mm, D: 120 mm, n: 10, W: 200 N, G: 8e4 N/mm^2}
    expect: {delta: 34.56 mm, k: 5.787 N/mm, tau: 61.115 MPa, U: 3.456 J, u: 11.672 kJ/m^3}
