id: axial.misfit
title: "Misfit: a bar made too short or too long is forced into place"
level: 2
minutes: 14
us_edition: true
draw:
  middle: {table: steels}
  outer: {table: metals}
  E_1: middle.E
  E_2: outer.E
  A_1: {range: [400, 1200], step: 100, unit: mm^2}
  A_2: {range: [300, 900], step: 50, unit: mm^2}
  L: {range: [500, 1200], step: 100, unit: mm}
  e: {range: [0.2, 1], step: 0.05, unit: mm, signed: true}
require:
  - 20 MPa < abs(sigma_1) < 0.6 * middle.strength and abs(sigma_2) < 0.6 * outer.strength
  - abs(A_1 / (2 * A_2) - 1) > 0.05
statement: >
  Three parallel bars, nominally {L} long, join two rigid end blocks. The middle bar is {middle.name}, with {A_1=} and
  {E_1=}. Each outer bar is {outer.name}, with {A_2=} and {E_2=}. The middle bar was made {abs(e)} too
  {if e > 0}short{else}long{end}, and is forced to fit. No outside load acts afterwards, and nothing buckles.
figure:
  alt: Two outer bars {L} long join two blocks. The middle bar is {abs(e)} too {if e > 0}short{else}long{end}.
  caption: Before fitting; the error is exaggerated
  size: [300, 110]
  draw:
    - rect: {from: [8, -0.3], to: [8.4, 2.8], fill: dark}
    - rect: {from: [-0.4, -0.3], to: [0, 2.8], fill: dark}
    - rect: {from: [0, 2], to: [8, 2.5], fill: light}
    - rect: {from: [0, 1], to: [8 - 0.8 * sign(e), 1.5], fill: mid}
    - rect: {from: [0, 0], to: [8, 0.5], fill: light}
    - note: {at: [8 - 0.8 * sign(e), 1.25], label: "{abs(e)} too {if e > 0}short{else}long{end}", side: right}
    - dimension: {from: [0, -0.3], to: [8, -0.3], label: "{L}"}
steps:
  k_1: {say: The stiffness of the middle bar is the force that stretches it by one unit, is: A_1 * E_1 / L, unit: kN/mm}
  k_2: {say: The two outer bars act together, is: 2 * A_2 * E_2 / L, unit: kN/mm}
  N:
    say: >-
      Cut the bars. A tension $N$ in the middle one is balanced by a compression $N/2$ in each outer one. The stretch of
      the first and the shortening of the others make up $e$, the amount by which the middle bar is too
      short{if e < 0}, which here is negative{end}
    figure:
      alt: An end block is pulled by N from the middle bar and pushed by half of N from each outer bar.
      size: [60, 100]
      draw:
        - rect: {from: [0, -0.3], to: [0.4, 2.8], fill: dark}
        - force: {at: [0, 1.25], value: [1, $N$], angle: 180 deg}
        - force: {at: [0, 2.35], value: [1, $N/2$], angle: 0, push: true}
        - force: {at: [0, 0.15], value: [1, $N/2$], angle: 0, push: true}
    from: N / k_1 + N / k_2 = e
    is: e * k_1 * k_2 / (k_1 + k_2)
    unit: kN
  sigma_1: {say: The middle bar carries all of this force, is: N / A_1, unit: MPa}
  sigma_2:
    say: "Each outer bar carries half of it, in the opposite sense"
    is: -N / (2 * A_2)
    also: -sigma_1 * A_1 / (2 * A_2)
    unit: MPa
ask:
  N: {prompt: the force locked into the middle bar, marks: 5, positive: tension}
  sigma_1: {prompt: the stress in the middle bar, positive: tension}
  sigma_2: {prompt: the stress in each outer bar, marks: 1, positive: tension}
slips:
  rigid-outer-bars: {instead: {N: e * k_1}, hint: "The outer bars change length too, and take up part of the error."}
  one-outer-bar: {instead: {A_2: A_2 / 2}, hint: "There are two outer bars, and both carry force."}
  senses-swapped: {instead: {N: -N}, hint: "A bar that is too short is stretched to fit, and one too long is squeezed."}
examples:
  - given: {E_1: 200 GPa, E_2: 100 GPa, A_1: 600 mm^2, A_2: 500 mm^2, L: 1000 mm, e: 0.5 mm}
    expect: {N: 27.2727 kN, sigma_1: 45.4545 MPa, sigma_2: -27.2727 MPa}
  - given: {E_1: 205 GPa, E_2: 114 GPa, A_1: 1100 mm^2, A_2: 350 mm^2, L: 500 mm, e: -0.8 mm}
    expect: {N: -94.3067 kN, sigma_1: -85.7334 MPa, sigma_2: 134.724 MPa}
  - given: {E_1: 29700 ksi, E_2: 29700 ksi, A_1: 1 in^2, A_2: 1.3 in^2, L: 30 in, e: -0.016 in}
    expect: {N: -11.44 kip, sigma_1: -11.44 ksi, sigma_2: 4.4 ksi}
