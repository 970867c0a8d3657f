id: joints.punching-formula
kind: formula
title: Punching force and the thickest plate that can be punched
subtopic: connections
level: 1
minutes: 6
symbols:
  d: [16, 50, mm]
  t: [2, 10, mm]
  tau_u: [200, 380, MPa]
  sigma_c: [500, 900, MPa]
statement: >
  A round punch of diameter {d} cuts a hole in a plate of thickness {t}, whose ultimate shear strength is {tau_u}. The
  compressive stress in the punch may not exceed {sigma_c}.
derivation:
  - from: geometry
    say: The slug shears on a cylinder, whose area is its circumference times the thickness
    is: A_s = pi * d * t
  - from: equilibrium
    say: The punch must overcome the shear strength on that area
    is: P = tau_u * A_s = pi * d * t * tau_u
    marks: 2
  - from: condition
    say: The force grows in proportion to the thickness, until it is all that the punch's own section may carry
    solve: P * t_max / t = sigma_c * pi * d**2 / 4
    gives: t_max = sigma_c * d / (4 * tau_u)
    marks: 2
ask:
  P: {prompt: the force needed to punch the hole, unit: N, magnitude: true}
  t_max: {prompt: the greatest thickness of this metal that can be punched, unit: m}
agrees_with:
  - template: joints.punching
    when: b == 0
    symbols: {d: d, t: t, tau_u: tau_u, sigma_c: sigma_allow}
    results: {P: P, t_max: t_max}
