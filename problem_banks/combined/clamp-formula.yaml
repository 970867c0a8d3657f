id: combined.clamp-formula
kind: formula
title: Edge stresses in a clamp under an eccentric load
subtopic: combined-loading
level: 2
minutes: 8
symbols:
  P: [1, 8, kN]
  c: [40, 100, mm]
  h: [20, 45, mm]
  t: [8, 16, mm]
statement: >
  The straight back of a C-clamp is a rectangle, {h} deep in the plane of the frame and {t} thick. A force {P} pushes
  the
  jaws apart, along a line parallel to the back and {c} from its inner edge.
derivation:
  - from: equilibrium
    say: A cut through the back carries the force, and its moment about the centroid of the cut
    is: M = P * (c + h / 2)
  - from: standard
    say: The force gives an even tension, and the flexure formula gives the bending stress at the edges
    is:
      - sigma_a = P / (t * h)
      - sigma_b = M * (h / 2) / (t * h**3 / 12) = 3 * P * (2 * c + h) / (t * h**2)
    marks: 2
  - say: They add at the inner edge and oppose at the outer
    is:
      - sigma_i = sigma_a + sigma_b = 2 * P * (3 * c + 2 * h) / (t * h**2)
      - sigma_o = sigma_a - sigma_b = -2 * P * (3 * c + h) / (t * h**2)
    marks: 2
ask:
  sigma_i: {prompt: the normal stress at the inner edge of the back, unit: Pa, positive: tension}
  sigma_o: {prompt: the normal stress at its outer edge, unit: Pa, positive: tension}
agrees_with:
  - template: combined.clamp
    symbols: {P: P, c: c, h: h, t: t}
    results: {sigma_i: sigma_i, sigma_o: sigma_o}
