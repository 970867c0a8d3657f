id: springs.helix-angle-error
title: Error from treating an open-coiled spring as close-coiled
level: 3
minutes: 12
draw:
  alpha: {range: [18, 40], step: 0.5, unit: deg}
  E_over_G: {range: [2.4, 2.7], step: 0.01, symbol: (E/G)}
statement: >
  An open-coiled spring of round wire has a helix angle of {alpha} to the plane square to its axis, and its Young's modulus is
  {E_over_G} times its shear modulus. Its extension under an axial load, with the end free to turn, is estimated from the
  close-coiled formula, using the same wire, mean radius and number of turns.
steps:
  ratio:
    say: Twisting and bending both count, with $J = 2I$, and the sloping wire is longer
    is: (cos(alpha)**2 + 2 * sin(alpha)**2 / E_over_G) / cos(alpha)
  error: {say: The shortfall as a share of the true extension, is: 1 - 1 / ratio, unit: percent}
ask:
  ratio: {prompt: the true extension divided by the estimate, marks: 5}
  error: {prompt: "how far the estimate falls short, as a percentage of the true extension", marks: 2, magnitude: true}
slips:
  share-of-estimate: {when: ratio > 1.03, instead: {error: ratio - 1}, hint: Divide the shortfall by the true extension.}
  flat-turns: {instead: {ratio: ratio * cos(alpha)}, hint: A sloping turn is longer than a flat one.}
  two-dropped: {instead: {E_over_G: 2 * E_over_G}, hint: The polar second moment is twice that in bending.}
examples:
  - given: {alpha: 25 deg, E_over_G: 2.5}
    expect: {ratio: 1.064, error: 6.0118 percent}
