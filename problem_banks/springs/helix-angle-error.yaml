id: springs.helix-angle-error
title: Error from treating an open-coiled spring as close-coiled
level: 3
minutes: 12
draw:
  alpha: {range: [20, 40], step: 0.5, unit: deg}
  E_over_G: {range: [2.4, 2.7], step: 0.01, symbol: (E/G)}
statement: >
  The wire of an open-coiled helical spring is round, and slopes at {alpha} to a plane at right angles to the spring's
  axis. Its Young's modulus is {E_over_G} times its shear modulus. The spring carries an axial load, with its end free
  to turn. The extension is estimated from the close-coiled formula $\delta = 64WR^3n/(Gd^4)$, with the spring's own
  wire, mean radius and number of turns.
steps:
  extension:
    say: >-
      The moment $WR$ twists the sloping wire by $WR\cos\alpha$ and bends it by $WR\sin\alpha$, and both extend the
      spring
    show: '\delta = WR^2l\left(\frac{\cos^2\alpha}{GJ} + \frac{\sin^2\alpha}{EI}\right)'
  f:
    say: Take out $1/(GJ)$, with $J = 2I$ for round wire, to compare each unit of length with that of a flat coil
    is: cos(alpha)**2 + 2 * sin(alpha)**2 / E_over_G
  ratio:
    say: The sloping wire is also longer, $2\pi Rn/\cos\alpha$ where the estimate takes $2\pi Rn$
    is: f / cos(alpha)
    symbol: (\delta/\delta_0)
  error:
    say: "The estimate $\\delta_0$ falls short by $\\delta - \\delta_0$, which is divided by the true extension"
    is: 1 - 1 / ratio
    unit: percent
ask:
  ratio: {prompt: the true extension divided by the estimate, marks: 6}
  error: {prompt: "how far the estimate falls short, as a percentage of the true extension", marks: 1, magnitude: true}
slips:
  share-of-estimate:
    when: ratio > 1.03
    instead: {error: ratio - 1}
    hint: That is a share of the estimate. Divide the shortfall by the true extension.
  flat-turns: {instead: {ratio: f}, hint: 'A sloping turn is longer than a flat one, by the factor $1/\cos\alpha$.'}
  two-dropped:
    instead: {E_over_G: 2 * E_over_G}
    hint: For round wire $J = 2I$, which puts a 2 into the bending term.
examples:
  - given: {alpha: 25 deg, E_over_G: 2.5}
    expect: {ratio: 1.064, error: 6.0118 percent}
