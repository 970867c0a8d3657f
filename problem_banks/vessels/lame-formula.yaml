id: vessels.lame-formula
kind: formula
title: Lamé's stresses in a thick cylinder
level: 3
minutes: 13
symbols:
  p: [20, 90, MPa]
  r_i: [50, 100, mm]
  r_o: [170, 240, mm]
  r: [110, 160, mm]
working:
  A: Pa
  B: N
statement: >-
  A long thick cylinder with closed ends has inner radius {r_i} and outer radius {r_o}. It carries an internal
  pressure {p} only. A point in the wall, far from the ends, lies at radius {r}. Do not assume Lamé's equations: start
  from the equilibrium of a thin ring, and take plane sections to stay plane.
figure:
  size: [200, 200]
  rings: {radii: [r_i, r_o], inside: p, mark: [r, '{r}']}
derivation:
  - from: equilibrium
    say: Resolve across the cut for half of a thin ring at radius {r}
    is: sigma_h(r) = derivative(r * sigma_r, r)
  - from: compatibility
    say: >-
      Sections stay plane, so the axial strain and stress are uniform. By Hooke's law the other two stresses then have
      a constant sum, say {2 * A}. Solve this differential equation
    solve: sigma_r + sigma_h = 2 * A
    gives: sigma_r(r) = A - B / r**2
    marks: 1.5
  - from: boundary
    say: The radial stress is {-p} at the bore and zero outside
    solve:
      - sigma_r(r_i) = -p
      - sigma_r(r_o) = 0
    gives:
      - A = p * r_i**2 / (r_o**2 - r_i**2)
      - B = p * r_i**2 * r_o**2 / (r_o**2 - r_i**2)
    marks: 1.5
  - say: Put the constants into the radial stress
    is: sigma_r(r) = p * r_i**2 / (r_o**2 - r_i**2) * (1 - r_o**2 / r**2)
    marks: 0.5
  - say: The hoop stress follows
    is: sigma_h(r) = A + B / r**2 = p * r_i**2 / (r_o**2 - r_i**2) * (1 + r_o**2 / r**2)
  - from: equilibrium
    say: The wall carries the pressure on the closed end
    solve: sigma_l * pi * (r_o**2 - r_i**2) = p * pi * r_i**2
    gives: sigma_l = p * r_i**2 / (r_o**2 - r_i**2)
  - say: The greatest of the three is the hoop stress at the bore
    is: sigma_max = sigma_h(r_i) = p * (r_o**2 + r_i**2) / (r_o**2 - r_i**2)
    marks: 0.5
ask:
  sigma_r: {prompt: 'the radial stress at radius {r}', unit: Pa, positive: tension}
  sigma_h: {prompt: 'the hoop stress at radius {r}', unit: Pa, positive: tension}
  sigma_l: {prompt: the longitudinal stress, unit: Pa, positive: tension}
  sigma_max: {prompt: the greatest principal stress in the wall, unit: Pa, positive: tension}
agrees_with:
  - template: vessels.thick-cylinder
    pin: {p_o: 0 MPa}
    symbols: {p: p_i, r_i: d_i / 2, r_o: d_o / 2, r: r}
    results: {sigma_r: sigma_r, sigma_h: sigma_h, sigma_l: sigma_l, sigma_max: sigma_h_i}
