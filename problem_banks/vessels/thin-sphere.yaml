id: vessels.thin-sphere
title: Stress and growth of a thin sphere under internal pressure
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d: {range: [800, 2000], step: 100, unit: mm}
  t: {choose: [8, 10, 12, 15], unit: mm}
  p: {range: [1, 4], step: 0.25, unit: MPa, us: psi}
require: 25 MPa < sigma < 0.6 * material.strength
statement: >
  A seamless {material.name} spherical shell has an internal diameter of {d} and a wall {t} thick, and holds a gauge
  pressure of {p}. Use thin-wall theory with the internal diameter, and ignore the radial stress. Take {E=} and {nu=}.
figure:
  rings: {diameters: [d, [1.1 * d, null]], inside: p, wall: "{t}"}
  alt: A section through the centre of a sphere of internal diameter {d}, with a wall {t} thick and {p} inside.
  caption: Section through the centre
steps:
  sigma:
    say: Cut the sphere in half. The ring of wall holds the pressure on the circle that it encloses
    from: sigma * pi * d * t = p * pi * d**2 / 4
    is: p * d / (4 * t)
    unit: MPa
  eps:
    say: The same stress acts at right angles in the wall, and reduces the strain by Poisson's effect
    is: sigma * (1 - nu) / E
  delta_d: {say: The diameter has the same strain as the circumference, is: eps * d, unit: mm}
  eps_v: {say: "The volume goes as $d^3$, so its strain is three times that of the diameter", is: 3 * delta_d / d}
  delta_V:
    say: The volumetric strain is the increase as a fraction of the volume enclosed
    is: eps_v * pi * d**3 / 6
    unit: cm^3
solution_figures:
  alt: A free body of half the sphere, with the pressure on the cut balanced by the stress in the wall.
  size: [170, 110]
  draw:
    - circle: {radius: 1.1, inner: 1, from: 0, to: 180 deg, fill: mid}
    - distributed: {from: [1, 0], to: [-1, 0], value: p, length: 18}
    - force: {at: [-1.05, 0], value: sigma, length: 46}
    - force: {at: [1.05, 0], value: sigma, length: 46}
ask:
  sigma: {prompt: the stress in the wall, marks: 2, positive: tension}
  delta_d: {prompt: the increase in diameter, marks: 2}
  eps_v: {prompt: the volumetric strain of the enclosed space, marks: 2}
  delta_V: {prompt: the increase in the enclosed volume}
slips:
  cylinder-formula:
    instead: {sigma: 2 * sigma}
    hint: $pd/2t$ is the hoop stress of a cylinder. Balance the forces on half of the sphere.
  no-poisson:
    instead: {nu: 0}
    hint: The wall is stressed in two directions, and each stress causes a contraction in the other.
  three-dropped:
    instead: {eps_v: delta_d / d}
    hint: That is the strain of a diameter. The sphere grows by as much in all three directions.
examples:
  - given: {d: 1200 mm, t: 10 mm, p: 2.5 MPa, E: 200 GPa, nu: 0.3}
    expect: {sigma: 75 MPa, delta_d: 0.315 mm, eps_v: 0.0007875, delta_V: 712.51 cm^3}
