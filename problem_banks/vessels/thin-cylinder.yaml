id: vessels.thin-cylinder
title: Stresses and growth of a thin cylinder under internal pressure
level: 2
minutes: 15
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d: {range: [600, 1500], step: 100, unit: mm}
  t: {choose: [8, 10, 12, 15, 20], unit: mm}
  L: {range: [2 * d, 4 * d], step: 0.25, unit: m}
  p: {range: [1, 3.6], step: 0.2, unit: MPa, us: psi}
require: 25 MPa < sigma_h < 0.6 * material.strength
statement: >
  A seamless {material.name} cylinder with closed ends has an inside diameter of {d}, a wall {t} thick and a length of
  {L}. It holds a gauge pressure of {p}. Use thin-wall theory with the bore as the diameter, and ignore the radial
  stress and end effects. Take {E=} and {nu=}.
figure:
  vessel: {diameter: d, length: L, wall: t, pressure: p, element: [$\sigma_h$, $\sigma_l$]}
steps:
  sigma_h:
    say: Cut the shell along its length. The two cut walls hold the pressure on the projected area, bore times length
    from: sigma_h * 2 * t * L = p * d * L
    is: p * d / (2 * t)
    unit: MPa
  sigma_l:
    say: Cut it across. The ring of wall holds the thrust on an end, which gives half the hoop stress
    from: sigma_l * pi * d * t = p * pi * d**2 / 4
    is: sigma_h / 2
    unit: MPa
  tau:
    say: These are principal stresses, so the greatest shear in their plane is half their difference
    is: (sigma_h - sigma_l) / 2
    also: sigma_h / 4
    unit: MPa
  eps_h:
    say: The hoop stress stretches the circumference, and the longitudinal stress shortens it by Poisson's effect
    is: (sigma_h - nu * sigma_l) / E
  delta_d: {say: The diameter has the same strain as the circumference, is: eps_h * d, unit: mm}
  eps_l: {say: Along the axis the two stresses change roles, is: (sigma_l - nu * sigma_h) / E}
  delta_L: {say: This strain is the same all along the shell, is: eps_l * L, unit: mm}
  eps_v: {say: "The volume goes as $d^2 L$, so the hoop strain counts twice", is: 2 * eps_h + eps_l}
  V: {say: This strain applies to the volume that the shell encloses, is: pi * d**2 * L / 4, unit: m^3, us: in^3}
  delta_V:
    say: The volumetric strain is the increase as a fraction of that volume
    is: eps_v * V
    also: (2 * delta_d / d + delta_L / L) * V
    unit: cm^3
solution_figures:
  alt: Free bodies of half the shell, cut along its length and cut across, with the pressure and the wall stresses.
  panels:
    - caption: Cut along
      size: [150, 110]
      draw:
        - circle: {radius: 1.1, inner: 1, from: 0, to: 180 deg, fill: mid}
        - distributed: {from: [1, 0], to: [-1, 0], value: p, length: 18}
        - force: {at: [-1.05, 0], value: [1, $\sigma_h t L$], length: 46}
        - force: {at: [1.05, 0], value: [1, $\sigma_h t L$], length: 46}
    - caption: Cut across
      size: [150, 110]
      draw:
        - polygon:
            through: [[2, 1.1], [-0.1, 1.1], [-0.1, -1.1], [2, -1.1], [2, -1], [0, -1], [0, 1], [2, 1]]
            fill: mid
        - distributed: {from: [0, 1], to: [0, -1], value: p, length: 18}
        - force: {at: [2, 1.05], value: [1, $\sigma_l$], angle: 0}
        - force: {at: [2, -1.05], value: [1, $\sigma_l$], angle: 0}
ask:
  sigma_h: {prompt: the hoop stress, positive: tension}
  sigma_l: {prompt: the longitudinal stress, positive: tension}
  tau: {prompt: the greatest shear stress in the plane of the wall, magnitude: true}
  delta_d: {prompt: the increase in diameter, marks: 2}
  delta_L: {prompt: the increase in length, marks: 2}
  delta_V: {prompt: the increase in the enclosed volume, marks: 3}
slips:
  # First, because swapping the stresses gives the same volume but shows itself in the earlier parts.
  wrong-strain-doubled:
    instead: {eps_v: eps_h + 2 * eps_l}
    hint: The volume goes as the square of the diameter, so it is the hoop strain that counts twice.
  swapped:
    instead: {sigma_h: right.sigma_l, sigma_l: right.sigma_h}
    hint: The hoop stress acts across a lengthwise cut, and is the greater of the two.
  no-poisson:
    instead: {nu: 0}
    hint: Each stress also causes a contraction at right angles to itself, so each strain needs both stresses.
examples:
  - given: {d: 1000 mm, t: 12 mm, L: 3 m, p: 1.8 MPa, E: 200 GPa, nu: 0.3}
    expect:
      sigma_h: 75 MPa
      sigma_l: 37.5 MPa
      tau: 18.75 MPa
      delta_d: 0.31875 mm
      delta_L: 0.225 mm
      delta_V: 1678.8 cm^3
