id: rotating.uniform-strength-formula
kind: formula
title: Profile of a disc of uniform strength
level: 3
minutes: 13
symbols:
  t_0: [40, 100, mm]
  rho: [2700, 8900, kg/m^3]
  omega: [200, 500, rad/s]
  r: [150, 450, mm]
  sigma: [80, 200, MPa]
working:
  C: m
statement: >-
  A disc of density {rho} spins at an angular speed {omega}. Its thickness is to vary so that the radial and hoop
  stresses both equal {sigma} everywhere. It is {t_0} thick on the axis, and {t} thick at radius {r}.
figure:
  alt: >-
    A section through a disc that is {t_0} thick on its axis and thins towards its rim. At radius {r} it is {t} thick.
  size: [280, 110]
  draw:
    - curve:
        x: u
        y: 0.5 * exp(-u**2 / 4)
        variable: u
        from: -2.8
        to: 2.8
        fill: light
        close: [[2.8, 0], [-2.8, 0]]
        stroke: none
    - curve:
        x: u
        y: -0.5 * exp(-u**2 / 4)
        variable: u
        from: -2.8
        to: 2.8
        fill: light
        close: [[2.8, 0], [-2.8, 0]]
        stroke: none
    - curve: {x: u, y: 0.5 * exp(-u**2 / 4), variable: u, from: -2.8, to: 2.8}
    - curve: {x: u, y: -0.5 * exp(-u**2 / 4), variable: u, from: -2.8, to: 2.8}
    - line: {through: [[0, -1], [0, 1.1]], stroke: centre}
    - torque: {at: [0, 0.9], angle: 90 deg, label: '{omega}', radius: 18}
    - dimension: {from: [0, -0.5], to: [0, 0.5], label: '{t_0}', side: left}
    - dimension: {from: [1.5, -0.285], to: [1.5, 0.285], label: '{t}', side: on}
    - dimension: {from: [0, -0.5], to: [1.5, -0.285], label: '{r}', side: below}
derivation:
  - from: geometry
    say: >-
      Take an element at radius {r}. For each unit of its angle and of its radial length, the net outward pull of the
      radial stress, the inward pull of the hoop stress and the inertia force are
    is:
      - F_r = derivative(sigma * t * r, r)
      - F_h = sigma * t
      - F_i = rho * omega**2 * r**2 * t
    marks: 3
  - from: equilibrium
    say: These balance, which leaves $\mathrm{d}t/t = -\rho\omega^2 r\,\mathrm{d}r/\sigma$. Integrate
    solve: F_r - F_h + F_i = 0
    gives: t(r) = C * exp(-rho * omega**2 * r**2 / (2 * sigma))
    marks: 2.5
  - from: boundary
    say: The thickness on the axis is given
    solve: t(0) = t_0
    gives: C = t_0
  - say: So the profile is
    is: t(r) = t_0 * exp(-rho * omega**2 * r**2 / (2 * sigma))
    marks: 0.5
ask:
  t: {prompt: 'the thickness at radius {r}', unit: m}
agrees_with:
  - template: rotating.uniform-strength-disc
    symbols: {t_0: t_0, rho: rho, omega: N, r: r, sigma: sigma}
    results: {t: t}
