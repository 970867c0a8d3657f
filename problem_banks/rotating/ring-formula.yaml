id: rotating.ring-formula
kind: formula
title: Hoop stress in a rotating ring
level: 1
minutes: 9
symbols:
  rho: [2700, 8900, kg/m^3]
  omega: [100, 900, rad/s]
  r: [0.2, 0.8, m]
working:
  A: [5, 20, cm^2]
  theta: rad
statement: A thin ring of mean radius {r} and density {rho} spins about its axis at an angular speed {omega}.
figure:
  alt: A thin ring of mean radius {r} spins about its centre at {omega}.
  size: [140, 140]
  draw:
    - circle: {radius: 1.05, inner: 0.95, fill: light}
    - radius: {value: [1, '{r}']}
    - point: {at: [0, 0]}
    - arc: {radius: 1.3, from: 110 deg, to: 160 deg, stroke: thin, arrow: end, label: '{omega}'}
derivation:
  - from: definition
    say: >-
      Let the section have area {A}. The ring's mass in each unit of angle is {m}, and its acceleration is {omega**2 *
      r}, so the outward inertia force in each unit of angle is {q}
    is:
      - m = rho * A * r
      - q = m * omega**2 * r = rho * A * omega**2 * r**2
    marks: 1.5
  - say: Cut the ring along a diameter. On one half, add the components at right angles to the cut
    is: F = integral(q * sin(theta), theta, 0, pi) = 2 * rho * A * omega**2 * r**2
    marks: 2
  - from: equilibrium
    say: The hoop tension on the two cut sections balances this
    solve: 2 * sigma * A = F
    gives: sigma = rho * omega**2 * r**2
    marks: 1.5
ask:
  sigma: {prompt: the hoop stress, unit: Pa, positive: tension}
agrees_with:
  - template: rotating.ring-speed-limit
    symbols: {rho: rho, omega: N, r: D / 2}
    results: {sigma: sigma}
