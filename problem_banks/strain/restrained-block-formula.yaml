id: strain.restrained-block-formula
kind: formula
title: Stress and strain in a block compressed between rigid walls
subtopic: generalised-hooke
level: 2
minutes: 8
symbols:
  p: [40, 150, MPa]
  E: [70, 210, GPa]
  nu: [0.25, 0.35]
statement: >
  A block with Young's modulus {E} and Poisson's ratio {nu} carries a pressure {p} along $y$. Smooth rigid walls stop it
  from growing along $x$, and it is free along $z$.
derivation:
  - from: equilibrium
    say: The pressure sets the stress along $y$, and there is none along $z$
    is: sigma_y = -p
  - from: compatibility
    say: The walls allow no strain along $x$. By the generalised Hooke's law
    solve: (sigma_x - nu * sigma_y) / E = 0
    gives: sigma_x = -nu * p
    marks: 2
  - from: hooke
    say: Both stresses strain the block along $y$
    is: eps_y = (sigma_y - nu * sigma_x) / E = -p * (1 - nu**2) / E
    marks: 2
ask:
  sigma_x: {prompt: the normal stress along $x$, unit: Pa, positive: tension}
  eps_y: {prompt: the strain along $y$, unit: '', positive: tension}
agrees_with:
  - template: strain.restrained-block
    when: dT == 0
    symbols: {p: p, E: E, nu: nu}
    results: {sigma_x: sigma_x, eps_y: eps_y}
