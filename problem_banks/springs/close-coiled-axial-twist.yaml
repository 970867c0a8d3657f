id: springs.close-coiled-axial-twist
title: Close-coiled spring under a torque about its axis
level: 2
minutes: 12
us_edition: true
draw:
  d: {choose: [6, 8, 10, 12], unit: mm}
  D: {range: [8 * d, 16 * d], step: 5, unit: mm}
  n: {range: [8, 20], step: 1}
  T: {range: [4, 30], step: 1, unit: N*m}
  E: {choose: [200, 205, 210], unit: GPa}
require: [sigma < 600 MPa, phi / n < 15 deg]
statement: >
  A close-coiled helical spring has {n} turns of round steel wire of diameter {d}, wound to a mean coil diameter of {D}.
  One end is held, and a torque of {T} acts on the other about the axis of the coil. Take {E=}, and ignore the effect of
  the wire's initial curvature on the stress.
figure:
  caption: Not all the turns are drawn
  helix: {diameter: D, wire: d, twist: T, top: fixed}
steps:
  l: {say: "A torque about the coil's axis bends the wire, equally all along its length", is: pi * D * n, unit: mm}
  I: {say: The wire resists bending by its second moment about a diameter, is: pi * d**4 / 64, unit: mm^4}
  phi:
    say: The end turns through the change of curvature $T/(EI)$ times the length of the wire
    is: T * l / (E * I)
    unit: deg
  sigma:
    say: As in any beam, the bending stress is greatest at the fibres furthest from the neutral axis
    is: T * d / (2 * I)
    also: E * d * phi / (2 * l)
    unit: MPa
  U: {say: "The torque builds up from zero, so its work is half of torque times angle", is: T * phi / 2, unit: J}
  V: {say: This energy is stored in the volume of the wire, is: pi * d**2 * l / 4, unit: mm^3}
  u:
    say: "Divide by the volume; as a check, the result equals $\\sigma^2/(8E)$"
    is: U / V
    also: sigma**2 / (8 * E)
    unit: kJ/m^3
ask:
  phi: {prompt: the rotation of the free end, marks: 3, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 2, magnitude: true}
  U: {prompt: the strain energy stored}
  u: {prompt: the mean strain energy per unit volume of the wire}
slips:
  twisted-wire:
    instead: {sigma: sigma / 2}
    hint: A torque about the coil's axis bends the wire, so use $I$ and not $J$.
  uniform-stress:
    instead: {u: sigma**2 / (2 * E)}
    hint: Only the extreme fibres have the greatest stress. Divide the whole energy by the volume.
  length-doubled: {instead: {l: 2 * l}, hint: 'One turn is $\pi D$ long, or $2\pi R$. You were given the diameter.'}
examples:
  - given: {d: 8 mm, D: 150 mm, n: 12, T: 9 N*m, E: 200 GPa}
    expect: {phi: 72.515 deg, sigma: 179.05 MPa, U: 5.6953 J, u: 20.037 kJ/m^3}
