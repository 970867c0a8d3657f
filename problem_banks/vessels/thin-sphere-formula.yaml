id: vessels.thin-sphere-formula
kind: formula
title: Stress and volumetric strain in a thin sphere
level: 2
minutes: 18
symbols:
  p: [1, 5, MPa]
  d: [0.6, 1.4, m]
  t: [8, 25, mm]
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
statement: >-
  A seamless thin sphere has an internal diameter {d} and a wall thickness {t}. {if asked.eps_v}Its Young's modulus is
  {E} and its Poisson's ratio is {nu}.{end} It holds an internal gauge pressure {p}. Take the mean diameter to be {d}
  too. {if asked.eps_v}Ignore the radial stress.{end}
figure:
  size: [170, 170]
  rings: {diameters: [[d, 'Diameter {d}'], [1.12 * d, null]], inside: p, wall: '{t}'}
derivation:
  - from: geometry
    say: >-
      Cut the sphere in half. The pressure on the projected area pushes the halves apart with a force {F}, and the
      thin ring of wall that is cut has area {A}
    is:
      - F = p * pi * d**2 / 4
      - A = pi * d * t
    marks: 2
  - from: equilibrium
    say: The stress is uniform through the thin wall, and holds the halves together
    solve: sigma * A = F
    gives: sigma = p * d / (4 * t)
    marks: 2
  - from: hooke
    say: By symmetry the same stress acts in every direction in the wall, so the strain of any circumference is
    is: eps = sigma / E - nu * sigma / E = p * d * (1 - nu) / (4 * t * E)
    marks: 2
  - from: geometry
    say: The diameter has the same strain. To first order the enclosed volume grows by
    is:
      - V = pi * d**3 / 6
      - dV = partial(V, d) * eps * d = pi * d**3 * eps / 2
    marks: 2
  - from: definition
    say: The volumetric strain is the change in volume over the volume
    is: eps_v = dV / V = 3 * eps = 3 * p * d * (1 - nu) / (4 * t * E)
    marks: 2
ask:
  sigma: {prompt: the stress in the wall, unit: Pa, positive: tension}
  eps_v: {prompt: the volumetric strain of the enclosed space}
agrees_with:
  - template: vessels.thin-sphere
    symbols: {p: p, d: d, t: t, E: E, nu: nu}
    results: {sigma: sigma, eps_v: eps_v}
