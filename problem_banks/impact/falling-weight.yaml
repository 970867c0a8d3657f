id: impact.falling-weight
title: Weight falling on to a collar
level: 2
minutes: 12
us_edition: true
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  A: {range: [600, 1500], step: 100, unit: mm^2}
  L: {range: [2, 5], step: 0.5, unit: m}
  W: {range: [3, 12], step: 1, unit: kN}
  h: {range: [10, 40], step: 5, unit: mm}
require: sigma < 280 MPa
statement: >
  A light steel bar, {L=} long and {A=} in cross-section, hangs from a rigid support and has a rigid collar at its foot.
  A weight of {W=} falls from rest through {h=} on to the collar and does not bounce. The bar stays elastic and no
  energy is lost. Include the work that the weight does while the bar stretches, and take {E=}.
figure:
  caption: Not to scale
  drop: {length: L, weight: W, height: h, note: "{A=}"}
steps:
  sigma_st:
    say: Start from the stress that the weight would cause at rest
    symbol: '\sigma_{\mathrm{st}}'
    is: W / A
    unit: MPa
  sigma:
    say: >
      At the lowest point all the work of the weight, through the drop and the extension $\sigma L/E$, has become strain
      energy; take the positive root of the quadratic
    from:
      - W * (h + sigma * L / E) = sigma**2 * A * L / (2 * E)
      - sigma**2 = 2 * sigma_st * sigma + 2 * E * sigma_st * h / L
    is: sigma_st * (1 + sqrt(1 + 2 * E * h / (sigma_st * L)))
    unit: MPa
  delta: {say: "The bar is still elastic, so Hooke's law gives the extension", is: sigma * L / E, unit: mm}
  U:
    say: Nothing is lost, so the energy stored is the work of the weight over its whole fall
    is: W * (h + delta)
    also: [sigma**2 * A * L / (2 * E), sigma * A * delta / 2]
    unit: J
solution_figures:
  caption: The triangle of strain energy has the same area as the strip of work
  size: [280, 150]
  plot:
    x: Fall
    y: Force
    curves:
      - {through: [[0, W], [h + delta, W]], stroke: dashed, fill: light, label: "{W=}"}
      - {through: [[h, 0], [h + delta, sigma * A], [h + delta, 0]], fill: mid}
    marks: [{at: [h + delta, sigma * A], x: "{h + delta}", y: "{sigma * A | kN}"}]
ask:
  sigma: {prompt: the greatest stress, marks: 4, magnitude: true}
  delta: {prompt: the greatest extension, magnitude: true}
  U: {prompt: the greatest strain energy, marks: 2}
slips:
  stretch-ignored:
    instead: {sigma: sqrt(2 * E * W * h / (A * L))}
    hint: The weight goes on falling while the bar stretches, so it works through $h + \delta$, not $h$.
  sudden:
    instead: {sigma: 2 * sigma_st}
    hint: Twice the static stress is for no drop at all. Here the weight is already moving when it meets the collar.
  two-dropped:
    instead: {sigma: sigma_st * (1 + sqrt(1 + E * h / (sigma_st * L)))}
    hint: Strain energy is half the peak force times the extension, and that half puts a 2 under the root.
examples:
  - given: {W: 10 kN, h: 30 mm, L: 4 m, A: 1000 mm^2, E: 210 GPa}
    expect: {sigma: 187.76 MPa, delta: 3.5765 mm, U: 335.76 J}
