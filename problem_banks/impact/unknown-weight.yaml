id: impact.unknown-weight
title: Falling weight found from the stretch it causes
level: 2
minutes: 10
us_edition: true
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  A: {range: [500, 1500], step: 100, unit: mm^2}
  L: {range: [2, 5], step: 0.5, unit: m}
  delta: {range: [0.0005 * L, 0.0011 * L], step: 0.1, unit: mm}
  h: {range: [5 * delta, 20 * delta], step: 5, unit: mm}
statement: >
  A light steel bar, {L=} long and {A=} in cross-section, hangs from a rigid support. An unknown weight $W$ falls from
  rest through {h=} on to a rigid collar at its foot, and the greatest instantaneous extension is measured as {delta=}.
  The bar stays elastic and no energy is lost. Include the work that the weight does while the bar stretches, and take
  {E=}.
figure:
  caption: Not to scale
  drop: {length: L, weight: [1, $W$], height: h, note: "{A=}"}
steps:
  sigma: {say: "The strain is known from the extension, so Hooke's law gives the stress", is: E * delta / L, unit: MPa}
  U:
    say: The bar's resistance builds up from zero, so it stores half the peak force times the extension
    is: sigma * A * delta / 2
    unit: J
  W:
    say: The weight supplies this energy by falling through the drop and the extension together
    from: W * (h + delta) = U
    is: U / (h + delta)
    also: [sigma**2 * A * L / (2 * E * (h + delta))]
    unit: kN
ask:
  sigma: {prompt: the greatest instantaneous stress, marks: 2, magnitude: true}
  W: {prompt: the weight, marks: 3, magnitude: true}
slips:
  stretch-ignored:
    instead: {W: U / h}
    hint: The weight goes on falling while the bar stretches, so it works through $h + \delta$, not $h$.
  peak-force:
    instead: {W: sigma * A}
    hint: That is the peak force in the bar, which must stop the weight as well as hold it. Balance work and energy.
  half-left-out:
    instead: {U: 2 * U}
    hint: The force in the bar builds up from zero, so the energy is half the peak force times the extension.
examples:
  - given: {h: 30 mm, L: 4 m, A: 1000 mm^2, delta: 3.66 mm, E: 2e5 N/mm^2}
    expect: {sigma: 183 MPa, W: 9.9492 kN}
