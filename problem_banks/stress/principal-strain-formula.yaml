id: stress.principal-strain-formula
kind: formula
title: Principal strain
level: 2
minutes: 9
symbols:
  eps_x: [3e-4, 9e-4]
  eps_y: [-4e-4, 2.5e-4]
  gamma_xy: [1e-4, 8e-4]
working:
  theta: rad
  theta_p: rad
statement: >-
  At a point in a plane, the normal strains along $x$ and $y$ are {eps_x} and {eps_y}, extension positive, and the
  engineering shear strain is {gamma_xy}. All are small.
derivation:
  - from: geometry
    say: Take a line of unit length at {theta} to $x$. Relative to one end, the other moves along $x$ and $y$ by
    is:
      - u = eps_x * cos(theta) + gamma_xy * sin(theta)
      - v = eps_y * sin(theta)
    marks: 1.5
  - from: geometry
    say: Its strain is the part of this movement that lies along it
    is: >-
      eps_n(theta) = u * cos(theta) + v * sin(theta) = (eps_x + eps_y) / 2 + (eps_x - eps_y) / 2 * cos(2 * theta) +
      gamma_xy / 2 * sin(2 * theta)
  - from: condition
    say: In a principal direction the strain is stationary
    solve: at(derivative(eps_n, theta), theta, theta_p) = 0
    gives: theta_p = 1 / 2 * atan(gamma_xy / (eps_x - eps_y))
    above: 0
  - say: >-
      Put in the sine and cosine of $2\theta_p$, from a right-angled triangle with sides {gamma_xy} and {eps_x -
      eps_y}
    is: eps_1 = eps_n(theta_p) = (eps_x + eps_y) / 2 + sqrt(((eps_x - eps_y) / 2)**2 + (gamma_xy / 2)**2)
    marks: 1.5
ask:
  eps_1: {prompt: the greater principal strain in the plane, convention: extension positive}
agrees_with:
  - template: stress.principal-strains
    symbols: {eps_x: eps_x, eps_y: eps_y, gamma_xy: gamma_xy}
    results: {eps_1: eps_1}
