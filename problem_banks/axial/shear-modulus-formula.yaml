id: axial.shear-modulus-formula
kind: formula
title: Modulus of rigidity from Young's modulus and Poisson's ratio
level: 2
minutes: 13
symbols:
  E: [70, 210, GPa]
  nu: [0.2, 0.4]
working:
  tau: [10, 100, MPa]
  a: [1, 2, m]
  sigma: Pa
statement: >-
  An isotropic material has Young's modulus {E} and Poisson's ratio {nu}. A square element of it is in pure shear
  {tau}, which lengthens one diagonal and shortens the other.
method: by considering the strain of a diagonal
figure:
  draw:
    - element: {txy: tau}
    - line: {through: [[-1, -1], [1, 1]], stroke: dashed}
derivation:
  - from: equilibrium
    say: >-
      Cut the square, of side {a} and unit thickness, along a diagonal. Resolving normal to the cut gives a tension
      {sigma} along one diagonal; the other cut gives an equal compression along the other
    solve: sigma * a * sqrt(2) = 2 * tau * a * cos(pi / 4)
    gives: sigma = tau
    marks: 1.5
  - from: hooke
    say: The tension stretches its diagonal, and the compression across it stretches it further
    is: epsilon_d = sigma / E + nu * sigma / E = tau * (1 + nu) / E
    marks: 1.5
  - from: definition
    say: By the definition of the modulus of rigidity {G}, the shear strain is
    is: gamma = tau / G
  - from: geometry
    say: >-
      The top of the square slides by $a\gamma$. The diagonal lengthens by the component of this along it, so its
      strain is also
    is: epsilon_s = a * gamma * cos(pi / 4) / (a * sqrt(2)) = tau / (2 * G)
    marks: 1.5
  - from: compatibility
    say: These are one and the same strain
    solve: epsilon_s = epsilon_d
    gives: G = E / (2 * (1 + nu))
    marks: 1.5
ask:
  G: {prompt: the modulus of rigidity, unit: Pa}
agrees_with:
  - template: axial.moduli-from-poisson
    symbols: {E: E, nu: nu}
    results: {G: G}
