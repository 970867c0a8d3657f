id: rotating.long-solid-cylinder-formula
kind: formula
title: Stresses in a long rotating solid cylinder
level: 3
minutes: 18
symbols:
  rho: [2700, 8900, kg/m^3]
  omega: [100, 900, rad/s]
  R: [300, 500, mm]
  r: [50, 280, mm]
  nu: [0.2, 0.4]
working:
  C_1: Pa
  C_2: N
  E: [70, 210, GPa]
  epsilon_z: ''
statement: >-
  A long solid cylinder has radius {R}, and its cross-sections stay plane. It spins about its axis at an angular speed
  {omega}. Its density is {rho} and its Poisson's ratio is {nu}. A point lies at radius {r}.
figure:
  size: [160, 160]
  rings: {radii: [R], mark: [r, '{r}'], spin: '{omega}'}
derivation:
  - from: equilibrium
    say: >-
      Resolve radially for an element at radius {r}, with its inertia force $\rho\omega^2 r$ per unit volume. This
      gives the hoop stress in terms of the radial stress
    is: sigma_h(r) = derivative(r * sigma_r, r) + rho * omega**2 * r**2
    marks: 1.5
  - from: hooke
    say: >-
      Sections stay plane, so the axial strain {epsilon_z} is the same at every radius. It fixes the axial stress,
      which enters the other two strains
    is:
      - sigma_z = E * epsilon_z + nu * (sigma_r + sigma_h)
      - epsilon_r = (sigma_r - nu * (sigma_h + sigma_z)) / E
      - epsilon_h = (sigma_h - nu * (sigma_r + sigma_z)) / E
    marks: 1.5
  - from: compatibility
    say: >-
      A radial movement $u$ gives strains $u/r$ round the hoop and $\mathrm{d}u/\mathrm{d}r$ along the radius, so
      their mismatch {g} must vanish. In terms of the radial stress alone it is
    is: >-
      g = derivative(r * epsilon_h, r) - epsilon_r = (1 - nu**2) / E * (r**2 * derivative(sigma_r, r, 2) + 3 * r *
      derivative(sigma_r, r) + (3 - 2 * nu) / (1 - nu) * rho * omega**2 * r**2)
    marks: 1.5
  - say: >-
      Set it to zero. The derivatives make $\frac{1}{r}\frac{\mathrm{d}}{\mathrm{d}r}(r^3\sigma_r')$, so integrate
      twice
    solve: g = 0
    gives: sigma_r(r) = C_1 - C_2 / r**2 - (3 - 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * r**2
    marks: 1.5
  - say: The hoop stress follows from equilibrium
    is: sigma_h(r) = C_1 + C_2 / r**2 - (1 + 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * r**2
  - from: boundary
    say: The stress is finite on the axis, and the radial stress is zero at the free surface
    solve:
      - limit(r**2 * sigma_r, r, 0) = 0
      - sigma_r(R) = 0
    gives:
      - C_1 = (3 - 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * R**2
      - C_2 = 0
    marks: 1.5
  - say: Put the constants into the radial stress
    is: sigma_r(r) = (3 - 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * (R**2 - r**2)
    marks: 0.5
  - say: Put them into the hoop stress
    is: sigma_h(r) = rho * omega**2 / (8 * (1 - nu)) * ((3 - 2 * nu) * R**2 - (1 + 2 * nu) * r**2)
    marks: 0.5
  - say: Both are greatest on the axis, where they are equal
    is: sigma_max = sigma_h(0) = (3 - 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * R**2
    marks: 0.5
ask:
  sigma_r: {prompt: 'the radial stress at radius {r}', unit: Pa, positive: tension}
  sigma_h: {prompt: 'the hoop stress at radius {r}', unit: Pa, positive: tension}
  sigma_max: {prompt: the greatest stress, unit: Pa, positive: tension}
agrees_with:
  - template: rotating.long-solid-cylinder
    symbols: {rho: rho, omega: N, R: R, r: R, nu: nu}
    results: {sigma_h: sigma_h_rim, sigma_max: sigma_max}
