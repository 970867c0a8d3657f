id: materials.true-stress-formula
kind: formula
title: True stress and true strain in terms of engineering values
subtopic: material-behaviour
level: 2
minutes: 7
symbols:
  s: [300, 560, MPa]
  e: [0.05, 0.25]
working: {A_0: [50, 200, mm^2], L_0: [50, 100, mm], A: mm^2, l: [50, 130, mm]}
statement: >
  A tensile specimen has an engineering stress {s} and an engineering strain {e}. It has not necked, and its volume is
  constant.
derivation:
  - from: definition
    say: With an original area {A_0} and length {L_0}, the load and the present length are
    is: [P = s * A_0, L = L_0 * (1 + e)]
  - from: condition
    say: The volume is constant, which gives the present area
    solve: A * L = A_0 * L_0
    gives: A = A_0 / (1 + e)
  - from: definition
    say: True stress is the load over the present area
    is: sigma = P / A = s * (1 + e)
  - from: definition
    say: True strain adds up each small stretch over the length at that moment
    is: epsilon = integral(1 / l, l, L_0, L) = log(1 + e)
    marks: 2
ask:
  sigma: {prompt: the true stress, unit: Pa, magnitude: true}
  epsilon: {prompt: the true strain, unit: '', magnitude: true}
agrees_with:
  - template: materials.true-stress
    symbols: {s: s, e: e}
    results: {sigma: sigma, epsilon: epsilon}
