id: rotating.pin-hole-formula
kind: formula
title: Stress at a pin-hole in a rotating disc
level: 2
minutes: 9
symbols:
  rho: [2700, 8900, kg/m^3]
  omega: [100, 900, rad/s]
  R: [300, 500, mm]
  nu: [0.2, 0.4]
working:
  r: [160, 240, mm]
  a: [5, 20, mm]
  C_1: Pa
  C_2: N
statement: >-
  A thin disc of uniform thickness and radius {R} has a vanishingly small hole at its centre, and both edges are free.
  It spins about its axis at an angular speed {omega}. Its density is {rho} and its Poisson's ratio is {nu}. The
  general solution for the stresses in a rotating disc may be assumed.
figure:
  size: [160, 160]
  rings: {radii: [[a, null], R], spin: '{omega}'}
derivation:
  - from: standard
    say: At radius {r} in a rotating disc
    is:
      - sigma_r(r) = C_1 - C_2 / r**2 - (3 + nu) / 8 * rho * omega**2 * r**2
      - sigma_h(r) = C_1 + C_2 / r**2 - (1 + 3 * nu) / 8 * rho * omega**2 * r**2
    marks: 1.5
  - from: boundary
    say: Let the hole have radius {a}. The radial stress is zero at both edges
    solve:
      - sigma_r(a) = 0
      - sigma_r(R) = 0
    gives:
      - C_1 = (3 + nu) / 8 * rho * omega**2 * (a**2 + R**2)
      - C_2 = (3 + nu) / 8 * rho * omega**2 * a**2 * R**2
    marks: 1.5
  - say: The hoop stress at the hole is
    is: sigma_a = sigma_h(a) = rho * omega**2 / 4 * ((3 + nu) * R**2 + (1 - nu) * a**2)
  - say: Let the hole shrink. The result is twice the stress at the centre of a solid disc
    is: sigma_h_max = limit(sigma_a, a, 0) = (3 + nu) * rho * omega**2 * R**2 / 4
ask:
  sigma_h_max: {prompt: the hoop stress at the edge of the hole, unit: Pa, positive: tension}
agrees_with:
  - template: rotating.hollow-disc
    pin: {D_i: 0.01 mm}
    symbols: {rho: rho, omega: N, R: D_o / 2, nu: nu}
    results: {sigma_h_max: sigma_h_max}
