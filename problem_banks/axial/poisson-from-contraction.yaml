id: axial.poisson-from-contraction
title: Poisson's ratio from G and a measured thinning
level: 2
minutes: 10
draw:
  G: {range: [26, 82], step: 1, unit: GPa}
  d: {choose: [10, 12, 16, 20], unit: mm}
  P: {range: [5, 40], step: 1, unit: kN}
  share: {range: [0.168, 0.284], step: 0.001, hidden: true}
  delta_d: {is: 2 * share * P / (pi * d * G), unit: mm, figures: 3}
valid: r < 1
require: sigma < 200 MPa
statement: >
  A round rod of diameter {d} is made of an isotropic material whose modulus of rigidity is {G}. Under an axial pull of
  {P}, within the elastic range, its diameter shrinks by {delta_d}.
steps:
  free_body:
    say: >-
      Cut the rod. The axial force $N$ on the cut balances the pull $P$. Write $\delta_d$ for the shrinkage of the
      diameter $d$
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  sigma: {say: The pull is spread evenly over the round section, is: 4 * P / (pi * d**2), unit: MPa}
  epsilon_d: {say: The lateral strain is the shrinkage over the original diameter, is: delta_d / d}
  r:
    say: >-
      This strain is $\nu\sigma/E$, and $E$ is not given, so put $E = 2G(1 + \nu)$ and gather the terms in $\nu$ as $r$
    from: [epsilon_d = nu * sigma / (2 * G * (1 + nu)), r = nu / (1 + nu)]
    is: 2 * G * epsilon_d / sigma
  nu: {say: 'Multiply out $\nu = r(1 + \nu)$ and solve for Poisson''s ratio', is: r / (1 - r)}
ask:
  nu: {prompt: Poisson's ratio, marks: 5}
slips:
  bracket-dropped:
    instead: {nu: r}
    hint: 'Young''s modulus is $2G(1 + \nu)$, so Poisson''s ratio appears twice in the equation.'
  rigidity-as-modulus:
    instead: {nu: r / 2}
    hint: The modulus given is $G$, but the strain in tension depends on $E$. Relate the two.
  sign-in-solving: {instead: {nu: r / (1 + r)}, hint: Check the signs where you gather the terms in $\nu$.}
examples:
  - given: {G: 39 GPa, d: 10 mm, P: 5 kN, delta_d: 0.002 mm}
    expect: {nu: 0.32458}
