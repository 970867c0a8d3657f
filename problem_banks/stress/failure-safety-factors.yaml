id: stress.failure-safety-factors
title: Factor of safety by the five theories of failure
level: 2
minutes: 20
apart_from: [axial.factor-of-safety-concept]
draw:
  sigma_1: {range: [40, 160], step: 5, unit: MPa}
  sigma_3: {range: [10, 110], step: 5, unit: MPa, signed: true, absent: 0.2}
  sigma_2: {range: [sigma_3, sigma_1], step: 5, unit: MPa}
  sigma_e: {range: [240, 420], step: 10, unit: MPa}
  nu: {choose: [0.27, 0.28, 0.29, 0.3]}
valid: [sigma_1 >= sigma_2 >= sigma_3, sigma_1 > sigma_3]
require: [1.1 < n_shear < 8, n_strain < 8, sigma_1 > sigma_2 > sigma_3, 2 * sigma_2 != sigma_1 + sigma_3]
statement: >
  The principal stresses at the critical point of a steel part are {sigma_1=}, {sigma_2=} and {sigma_3=}, tension
  being positive. The steel reaches its elastic limit at {sigma_e} in both simple tension and simple compression, and
  {nu=}. The factor of safety is the number by which all the stresses may be multiplied before a theory predicts
  failure. Judge stresses and strains by their size, whatever their sign.
steps:
  n_stress:
    say: Rankine's theory compares the largest principal stress, tensile or compressive, with the elastic limit
    is: sigma_e / max(abs(sigma_1), abs(sigma_3))
  n_shear:
    say: Tresca's theory compares the greatest shear, $(\sigma_1 - \sigma_3)/2$, with $\sigma_e/2$ in simple tension
    is: sigma_e / (sigma_1 - sigma_3)
  s_1:
    say: Saint-Venant's theory needs the extreme strains, so find the simple stress that would cause the greatest
    symbol: 'E\varepsilon_1'
    is: sigma_1 - nu * (sigma_2 + sigma_3)
    unit: MPa
  s_3:
    say: The algebraically least strain may be larger in size, so find its simple stress too
    symbol: 'E\varepsilon_3'
    is: sigma_3 - nu * (sigma_1 + sigma_2)
    unit: MPa
  n_strain:
    say: The stresses may grow until the larger of the two reaches the elastic limit
    is: sigma_e / max(abs(s_1), abs(s_3))
  S:
    say: Both energy theories need the sum of the squares of the principal stresses
    is: sigma_1**2 + sigma_2**2 + sigma_3**2
    unit: MPa^2
  Q:
    say: They also need the products in pairs, with their signs
    is: sigma_1 * sigma_2 + sigma_2 * sigma_3 + sigma_3 * sigma_1
    unit: MPa^2
  sigma_u:
    say: Haigh's theory uses the simple stress that would store the same total strain energy
    is: sqrt(S - 2 * nu * Q)
    unit: MPa
  n_energy: {say: "The factor applies to stress, so it is a ratio of stresses, not energies", is: sigma_e / sigma_u}
  sigma_d:
    say: The theory of von Mises uses the simple stress that would store the same energy of distortion
    from: 2 * sigma_d**2 = (sigma_1 - sigma_2)**2 + (sigma_2 - sigma_3)**2 + (sigma_3 - sigma_1)**2
    is: sqrt(S - Q)
    unit: MPa
  n_distortion: {say: This stress too grows in proportion to the load until it meets the limit, is: sigma_e / sigma_d}
solution_figures:
  caption: The largest of Mohr's three circles gives the greatest shear
  mohr3: {principals: [sigma_1, sigma_2, sigma_3]}
ask:
  n_stress: {prompt: the factor of safety by the greatest principal stress theory}
  n_shear: {prompt: the factor of safety by the greatest shear stress theory, marks: 2}
  n_strain: {prompt: the factor of safety by the greatest principal strain theory, marks: 2}
  n_energy: {prompt: the factor of safety by the total strain energy theory, marks: 3}
  n_distortion: {prompt: the factor of safety by the distortion (shear strain) energy theory, marks: 2}
slips:
  shear-limit-not-halved:
    instead: {n_shear: 2 * n_shear}
    hint: In simple tension the greatest shear stress is only half the tensile stress.
  wrong-circle:
    when: sigma_1 > sigma_2
    instead: {n_shear: sigma_e / (sigma_1 - sigma_2)}
    hint: The greatest shear comes from the two principal stresses that are farthest apart.
  ratio-of-energies:
    instead: {n_energy: n_energy**2, n_distortion: n_distortion**2}
    hint: Energy grows as the square of stress, so take the root of the ratio of energies.
examples:
  - given: {sigma_1: 100 MPa, sigma_2: 40 MPa, sigma_3: -30 MPa, sigma_e: 280 MPa, nu: 0.3}
    expect: {n_stress: 2.8, n_shear: 2.1538, n_strain: 2.8866, n_energy: 2.4925, n_distortion: 2.4846}
