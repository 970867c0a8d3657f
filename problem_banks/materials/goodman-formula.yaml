id: materials.goodman-formula
kind: formula
title: Factor of safety from the Goodman line
subtopic: material-behaviour
level: 2
minutes: 6
symbols:
  sigma_a: [40, 120, MPa]
  sigma_m: [30, 150, MPa]
  sigma_e: [180, 320, MPa]
  sigma_u: [500, 900, MPa]
working: {m: Pa}
statement: >
  A part carries an alternating stress {sigma_a} about a tensile mean stress {sigma_m}. Its endurance limit is {sigma_e}
  and its tensile strength is {sigma_u}. In an overload both stresses grow in proportion.
derivation:
  - from: standard
    say: >-
      On the Goodman line the amplitude that can be endured falls evenly with the mean stress {m}, to zero at the
      tensile strength
    is: S(m) = sigma_e * (1 - m / sigma_u)
  - from: condition
    say: Multiplied by the factor of safety, the two stresses lie on that line
    solve: n * sigma_a = S(n * sigma_m)
    gives: n = sigma_e * sigma_u / (sigma_a * sigma_u + sigma_m * sigma_e)
    marks: 2
ask:
  n: {prompt: the factor of safety against fatigue by the Goodman line, unit: ''}
agrees_with:
  - template: materials.fatigue-goodman
    symbols: {sigma_a: sigma_a, sigma_m: sigma_m, sigma_e: sigma_e, sigma_u: sigma_u}
    results: {n: n}
