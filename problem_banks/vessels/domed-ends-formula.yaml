id: vessels.domed-ends-formula
kind: formula
title: Thickness of hemispherical ends that grow as much as their cylinder
subtopic: thin-vessels
level: 2
minutes: 9
symbols:
  t_c: [10, 25, mm]
  nu: [0.25, 0.35]
working: {p: [1, 3, MPa], d: [800, 2400, mm], E: [70, 210, GPa]}
statement: >
  A thin cylinder of wall thickness {t_c} has hemispherical ends of the same material, whose Poisson's ratio is {nu}.
  Under internal pressure the ends are to grow in diameter as much as the cylinder does.
derivation:
  - from: standard
    say: Under a pressure {p} and with a diameter {d}, the hoop stresses in the cylinder and in the ends are
    is: [sigma_c = p * d / (2 * t_c), sigma_s = p * d / (4 * t_s)]
  - from: hooke
    say: The stress at right angles is half as much in the cylinder, and the same in the ends. With Young's modulus {E}
    is: [eps_c = (sigma_c - nu * sigma_c / 2) / E, eps_s = (sigma_s - nu * sigma_s) / E]
    marks: 2
  - from: compatibility
    say: The hoop strains must be equal
    solve: eps_c = eps_s
    gives: t_s = t_c * (1 - nu) / (2 - nu)
    above: 0
    marks: 2
ask:
  t_s: {prompt: the thickness of the ends, unit: m}
agrees_with:
  - template: vessels.domed-ends
    symbols: {t_c: t_c, nu: nu}
    results: {t_s: t_s}
