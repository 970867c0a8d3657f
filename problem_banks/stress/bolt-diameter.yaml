id: stress.bolt-diameter
title: Bolt in tension and shear sized by the two energy theories
level: 2
minutes: 18
draw:
  P: {range: [10, 100], step: 2, unit: kN}
  V: {range: [0.4 * P, P], step: 1, unit: kN}
  sigma_e: {range: [240, 440], step: 20, unit: MPa}
  n: {choose: [1.5, 2, 2.5, 3]}
  nu: {choose: [0.27, 0.28, 0.3]}
valid: [sigma_e > 0, n > 0]
statement: >
  A round section of a steel bolt carries an axial pull of {P} and a transverse shear force of {V}. Take each as
  spread evenly over the section. The elastic limit in simple tension is {sigma_e}, a factor of safety of {n} is to be
  applied to that stress, and Poisson's ratio is {nu}. Do not round diameters up to a stock size.
figure:
  alt: A bolt pulled along its axis by {P} and sheared across its shank by {V}.
  size: [220, 90]
  draw:
    - rect: {from: [0, -1], to: [0.8, 1], fill: mid}
    - rect: {from: [0.8, -0.5], to: [6, 0.5], fill: light}
    - line: {through: [[3.4, -0.9], [3.4, 0.9]], stroke: dashed}
    - force: {at: [6, 0], value: P, angle: 0}
    - force: {at: [0, 0], value: P, angle: 180 deg}
    - force: {at: [3.7, 0.5], value: V, push: true}
    - force: {at: [3.1, -0.5], value: V, angle: 90 deg, push: true}
steps:
  sigma_a: {say: The factor of safety sets the allowable stress in simple tension, is: sigma_e / n, unit: MPa}
  F_1:
    say: >
      The stresses $\sigma = P/A$ and $\tau = V/A$ share the unknown area, so find the principal stresses as $F_1/A$ and
      $F_2/A$
    show: '\sigma_{1,2} = \frac{\sigma}{2} \pm \sqrt{\left(\frac{\sigma}{2}\right)^2 + \tau^2}'
    is: P / 2 + sqrt((P / 2)**2 + V**2)
    unit: kN
  F_2: {say: The minus sign gives a compressive principal stress, is: P / 2 - sqrt((P / 2)**2 + V**2), unit: kN}
  A_u:
    say: By Haigh's theory the total strain energy may just equal that in simple tension at the allowable stress
    show: '\sigma_1^2 + \sigma_2^2 - 2\nu\sigma_1\sigma_2 = \sigma_a^2'
    is: sqrt(F_1**2 + F_2**2 - 2 * nu * F_1 * F_2) / sigma_a
    unit: mm^2
  d_energy: {say: The section is a circle of that area, is: sqrt(4 * A_u / pi), unit: mm}
  A_d:
    say: By the theory of von Mises only the energy of distortion counts, so Poisson's ratio drops out
    show: '\sigma_1^2 + \sigma_2^2 - \sigma_1\sigma_2 = \sigma_a^2'
    is: sqrt(F_1**2 + F_2**2 - F_1 * F_2) / sigma_a
    unit: mm^2
  d_distortion: {say: This theory's area gives its diameter in the same way, is: sqrt(4 * A_d / pi), unit: mm}
solution_figures:
  caption: An element on the section
  element: {sx: [P, $\sigma = P/A$], txy: [-V, $\tau = V/A$], axes: false}
ask:
  d_energy: {prompt: the least diameter by the total strain energy theory, marks: 6, tolerance: 0.5%}
  d_distortion: {prompt: the least diameter by the distortion (shear strain) energy theory, marks: 4, tolerance: 0.5%}
slips:
  poisson-sign:
    instead: {nu: -nu}
    hint: One principal stress is negative, so the Poisson term adds to the energy.
  no-safety-factor:
    instead: {sigma_a: sigma_e}
    hint: That bolt would be at its elastic limit in service. Divide the limit by the factor of safety first.
  no-shear:
    instead: {F_1: P, F_2: 0 * P}
    hint: The shear force changes the principal stresses, so it must be included.
examples:
  - given: {P: 20 kN, V: 10 kN, sigma_e: 280 MPa, n: 3, nu: 0.3}
    expect: {d_energy: 18.721 mm, d_distortion: 18.998 mm}
