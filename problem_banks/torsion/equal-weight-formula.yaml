id: torsion.equal-weight-formula
kind: formula
title: Hollow and solid shafts of equal weight
level: 2
minutes: 4
symbols:
  n: [1.2, 3]
working:
  d: [40, 80, mm]
  D: m
  tau: [30, 90, MPa]
latex: {ratio: r}
statement: >-
  A hollow shaft, whose outside diameter is {n} times its bore, and a solid shaft are of the same material, length and
  weight, and have the same allowed shear stress.
paper: show
derivation:
  - from: geometry
    say: Equal weights mean equal areas. With a bore {d}, the solid shaft's diameter is {D}
    solve: pi * D**2 / 4 = pi * ((n * d)**2 - d**2) / 4
    gives: D = d * sqrt(n**2 - 1)
    above: 0
    marks: 0.5
  - from: standard
    say: At the allowed stress {tau}, the hollow and solid shafts carry
    is:
      - T_h = pi * tau * ((n * d)**4 - d**4) / (16 * n * d)
      - T_s = pi * tau * D**3 / 16
    marks: 0.5
  - say: Divide, and cancel a factor {n**2 - 1}
    is: ratio = T_h / T_s = (n**4 - 1) / (n * (n**2 - 1)**(3 / 2)) = (n**2 + 1) / (n * sqrt(n**2 - 1))
ask:
  ratio: {prompt: the safe torque of the hollow shaft divided by that of the solid one}
agrees_with:
  - template: torsion.hollow-versus-solid
    symbols: {n: D / d}
    results: {ratio: power_ratio}
