id: stress.shaft-distortion-energy
title: Shaft in bending and torsion sized by distortion energy
level: 2
minutes: 10
draw:
  M: {range: [1, 12], step: 0.2, unit: kN*m}
  T: {range: [0.6 * M, 1.6 * M], step: 0.2, unit: kN*m}
  sigma_e: {range: [240, 600], step: 20, unit: MPa}
  n: {choose: [1.5, 1.8, 2.5, 3]}  # Not 2, at which two of the slips give the same diameter.
valid: [sigma_e > 0, n > 0]
statement: >
  A section of a solid round shaft carries a bending moment of {M} and a torque of {T}. The steel yields at {sigma_e}
  in simple tension, and a factor of safety of {n} is to be applied to that stress.
figure:
  size: [170, 80]
  bar: {segments: {length: 1}, bend: [M, "{M=}"], twist: [T, "{T=}"]}
steps:
  sigma_a: {say: The factor of safety sets the allowable stress in simple tension, is: sigma_e / n, unit: MPa}
  M_e:
    say: >
      Both stresses peak at the surface, where the theory of von Mises combines them as if one equivalent bending moment
      acted alone
    show:
      - '\sigma = \frac{M}{Z}, \quad \tau = \frac{T}{2Z}'
      - '\sigma_a = \sqrt{\sigma^2 + 3\tau^2} = \frac{M_e}{Z}'
    is: sqrt(M**2 + 0.75 * T**2)
    unit: kN*m
  Z: {say: The section modulus must hold that moment to the allowable stress, is: M_e / sigma_a, unit: mm^3}
  d: {say: A solid round section has $Z = \pi d^3/32$, is: (32 * Z / pi)**(1 / 3), unit: mm}
solution_figures:
  caption: The most stretched element of the surface, at the least diameter
  element: {sx: [M, "{M / Z | MPa}"], txy: [-T, "{T / (2 * Z) | MPa}"], axes: false}
ask:
  d: {prompt: "the least diameter by the distortion energy theory, not rounded up", marks: 5, tolerance: 0.5%}
slips:
  greatest-shear-theory:
    instead: {M_e: sqrt(M**2 + T**2)}
    hint: That is the greatest shear stress theory. Distortion energy uses $\sigma^2 + 3\tau^2$.
  polar-modulus:
    instead: {d: (16 * Z / pi)**(1 / 3)}
    hint: The modulus in bending is $\pi d^3/32$, half that in torsion.
  no-safety-factor:
    when: n != 1
    instead: {sigma_a: sigma_e}
    hint: That shaft would be at yield in service. Divide the yield stress by the factor of safety first.
us_edition:
  symbols: {Z: S}
examples:
  - given: {M: 3 kN*m, T: 1 kN*m, sigma_e: 480 MPa, n: 1}
    expect: {d: 40.466 mm}
