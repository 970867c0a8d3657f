id: rotating.hollow-disc-formula
kind: formula
title: Stresses in a rotating disc with a central hole
level: 3
minutes: 18
symbols:
  rho: [2700, 8900, kg/m^3]
  omega: [100, 900, rad/s]
  r_i: [50, 150, mm]
  r_o: [250, 500, mm]
  nu: [0.2, 0.4]
working:
  C_1: Pa
  C_2: N
  E: [70, 210, GPa]
  r: [160, 240, mm]
  sigma_r: Pa
statement: >-
  A thin disc of uniform thickness has inner radius {r_i} and outer radius {r_o}, and both edges are free. It spins
  about its axis at an angular speed {omega}. Its density is {rho} and its Poisson's ratio is {nu}.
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
    say: The disc is thin, so there is no axial stress
    is:
      - epsilon_r = (sigma_r - nu * sigma_h) / E
      - epsilon_h = (sigma_h - nu * sigma_r) / E
  - from: compatibility
    say: >-
      A radial movement $u$ gives strains $u/r$ round the hoop and $\mathrm{d}u/\mathrm{d}r$ along the radius, so
      their mismatch {g} must vanish. In terms of the radial stress alone it is
    is: >-
      g = derivative(r * epsilon_h, r) - epsilon_r = 1 / E * (r**2 * derivative(sigma_r, r, 2) + 3 * r *
      derivative(sigma_r, r) + (3 + nu) * rho * omega**2 * r**2)
    marks: 1.5
  - say: >-
      Set it to zero. The derivatives make $\frac{1}{r}\frac{\mathrm{d}}{\mathrm{d}r}(r^3\sigma_r')$, so integrate
      twice
    solve: g = 0
    gives: sigma_r(r) = C_1 - C_2 / r**2 - (3 + nu) / 8 * rho * omega**2 * r**2
    marks: 1.5
  - say: The hoop stress follows from equilibrium
    is: sigma_h(r) = C_1 + C_2 / r**2 - (1 + 3 * nu) / 8 * rho * omega**2 * r**2
  - from: boundary
    say: The radial stress is zero at both free edges
    solve:
      - sigma_r(r_i) = 0
      - sigma_r(r_o) = 0
    gives:
      - C_1 = (3 + nu) / 8 * rho * omega**2 * (r_i**2 + r_o**2)
      - C_2 = (3 + nu) / 8 * rho * omega**2 * r_i**2 * r_o**2
    marks: 1.5
  - say: The hoop stress falls as the radius grows, so it is greatest at the bore
    is: sigma_h_max = sigma_h(r_i) = rho * omega**2 / 4 * ((3 + nu) * r_o**2 + (1 - nu) * r_i**2)
  - from: condition
    say: The radial stress is greatest where its gradient is zero
    solve: at(derivative(sigma_r, r), r, r_peak) = 0
    gives: r_peak = sqrt(r_i * r_o)
    above: r_i
  - say: Its value there is
    is: sigma_r_max = sigma_r(r_peak) = (3 + nu) / 8 * rho * omega**2 * (r_o - r_i)**2
    marks: 0.5
ask:
  sigma_h_max: {prompt: the greatest hoop stress, unit: Pa, positive: tension}
  sigma_r_max: {prompt: the greatest radial stress, unit: Pa, positive: tension}
  r_peak: {prompt: the radius at which the radial stress is greatest, unit: m}
agrees_with:
  - template: rotating.hollow-disc
    symbols: {rho: rho, omega: N, r_i: D_i / 2, r_o: D_o / 2, nu: nu}
    results: {sigma_h_max: sigma_h_max, sigma_r_max: sigma_r_max, r_peak: r_peak}
