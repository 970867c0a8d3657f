id: axial.tension-test
title: Elastic constants from a tension test
level: 2
minutes: 10
draw:
  material: {table: metals}
  d: {choose: [16, 20, 25, 30], unit: mm}
  L: {range: [100, 250], step: 25, unit: mm}
  P: {range: [20, 100], step: 2, unit: kN}
  delta_L: {is: 4 * P * L / (pi * d**2 * material.E), unit: mm, figures: 3}
  delta_d: {is: 4 * material.nu * P / (pi * d * material.E), unit: mm, figures: 2}
valid: nu < 0.5
require: sigma < min(0.7 * material.strength, 250 MPa) and nu < 0.36
statement: >
  A round metal bar of diameter {d} is tested in tension. Under a pull of {P}, within the elastic range, a gauge length
  of {L} lengthens by {delta_L} and the diameter shrinks by {delta_d}.
steps:
  free_body:
    say: >-
      Cut the bar, whose diameter is $d$. The axial force $N$ on the cut balances the pull $P$. Write $\delta_L$ and
      $\delta_d$ for the changes in gauge length and diameter
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  sigma: {say: The pull is spread evenly over the round section, is: 4 * P / (pi * d**2), unit: MPa}
  epsilon: {say: The strain along the bar is the extension over the gauge length, is: delta_L / L}
  E: {say: "The bar is elastic, so Young's modulus is stress over strain", is: sigma / epsilon, unit: GPa}
  epsilon_d: {say: The lateral strain is the shrinkage over the original diameter, is: delta_d / d}
  nu:
    say: Poisson's ratio compares the sizes of the lateral and lengthwise strains
    is: epsilon_d / epsilon
    also: epsilon_d * E / sigma
  K:
    say: Adding the three strains under equal stresses gives the bulk modulus of an isotropic material
    from: E = 3 * K * (1 - 2 * nu)
    is: E / (3 * (1 - 2 * nu))
    unit: GPa
ask:
  E: {prompt: Young's modulus, marks: 2}
  nu: {prompt: Poisson's ratio, marks: 2}
  K: {prompt: the bulk modulus}
slips:
  ratio-of-changes:
    instead: {nu: delta_d / delta_L, K: right.K}  # Its K is often that of the slip rigidity.
    hint: Poisson's ratio compares strains. Divide each change by its own original size first.
  one-nu:
    instead: {K: E / (3 * (1 - nu))}
    hint: 'Each stress causes two lateral strains, so $\nu$ counts twice in the bulk modulus.'
  rigidity:
    instead: {K: E / (2 * (1 + nu))}
    hint: That formula gives the modulus of rigidity. The bulk modulus relates pressure to change of volume.
examples:
  - given: {d: 30 mm, L: 200 mm, P: 60 kN, delta_L: 0.1 mm, delta_d: 0.004 mm}
    expect: {E: 169.77 GPa, nu: 0.26667, K: 121.26 GPa}
