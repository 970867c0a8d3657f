id: rotating.long-hollow-cylinder-formula
kind: formula
title: Stresses in a long rotating hollow cylinder
level: 3
minutes: 18
symbols:
  rho: [2700, 8900, kg/m^3]
  omega: [100, 900, rad/s]
  r_i: [50, 150, mm]
  r_o: [250, 500, mm]
  nu: [0.2, 0.4]
working:
  r_peak: m
  C_1: Pa
  C_2: N
  E: [70, 210, GPa]
  epsilon_z: ''
  r: [160, 240, mm]
  sigma_r: Pa
statement: >-
  A long hollow cylinder has inner radius {r_i} and outer radius {r_o}. Both surfaces are free, and its cross-sections
  stay plane. It spins about its axis at an angular speed {omega}. Its density is {rho} and its Poisson's ratio is
  {nu}.
figure:
  size: [160, 160]
  rings: {radii: [r_i, r_o], spin: '{omega}'}
derivation:
  - from: equilibrium
    say: >-
      Resolve radially for an element at radius {r}, with its inertia force $\rho\omega^2 r$ per unit volume. This
      gives the hoop stress in terms of the radial stress
    is: sigma_h(r) = derivative(r * sigma_r, r) + rho * omega**2 * r**2
  - from: hooke
    say: >-
      Sections stay plane, so the axial strain {epsilon_z} is the same at every radius. It fixes the axial stress,
      which enters the other two strains
    is:
      - sigma_z = E * epsilon_z + nu * (sigma_r + sigma_h)
      - epsilon_r = (sigma_r - nu * (sigma_h + sigma_z)) / E
      - epsilon_h = (sigma_h - nu * (sigma_r + sigma_z)) / E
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
    say: The radial stress is zero at both free surfaces
    solve:
      - sigma_r(r_i) = 0
      - sigma_r(r_o) = 0
    gives:
      - C_1 = (3 - 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * (r_i**2 + r_o**2)
      - C_2 = (3 - 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * r_i**2 * r_o**2
    marks: 1.5
  - say: The hoop stress falls as the radius grows, so it is greatest at the bore
    is: sigma_h_max = sigma_h(r_i) = rho * omega**2 / (4 * (1 - nu)) * ((3 - 2 * nu) * r_o**2 + (1 - 2 * nu) * r_i**2)
  - from: condition
    say: The radial stress is greatest where its gradient is zero
    solve: at(derivative(sigma_r, r), r, r_peak) = 0
    gives: r_peak = sqrt(r_i * r_o)
    above: r_i
  - say: Its value there is
    is: sigma_r_max = sigma_r(r_peak) = (3 - 2 * nu) / (8 * (1 - nu)) * rho * omega**2 * (r_o - r_i)**2
    marks: 0.5
ask:
  sigma_h_max: {prompt: the greatest hoop stress, unit: Pa, positive: tension}
  sigma_r_max: {prompt: the greatest radial stress, unit: Pa, positive: tension}
agrees_with:
  - template: rotating.long-hollow-cylinder
    symbols: {rho: rho, omega: N, r_i: r_i, r_o: r_o, nu: nu}
    results: {sigma_h_max: sigma_h_max, sigma_r_max: sigma_r_max}
