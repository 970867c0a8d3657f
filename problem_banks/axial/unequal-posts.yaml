id: axial.unequal-posts
title: Three posts of unequal length under a rigid cap
level: 2
minutes: 12
us_edition: true
draw:
  middle: {table: steels}
  outer: {table: metals, where: outer.E < 125 GPa}
  E_1: middle.E
  E_2: outer.E
  A_1: {range: [1600, 3000], step: 100, unit: mm^2}
  A_2: {range: [1200, 2500], step: 100, unit: mm^2}
  L_2: {range: [120, 200], step: 10, unit: mm}
  L_1: {range: [1.5 * L_2, 1.88 * L_2], step: 10, unit: mm}  # At 1.41 or 2 times, two slips give one stress.
  P: {range: [200, 500], step: 10, unit: kN}
require: [sigma_1 < 0.7 * middle.strength, sigma_2 < 0.7 * outer.strength]
statement: >
  A rigid cap rests on three short posts, whose tops are level, and carries a central load of {P}. The central post is
  {middle.name}, {L_1} long with an area of {A_1}. Each outer post is {outer.name}, {L_2} long with an area of {A_2}.
  The stepped base is rigid. Take {E_1=} for the central post and {E_2=} for the outer posts.
figure:
  alt: A cap loaded by {P} on a central post {L_1} long and two outer posts {L_2} long.
  size: [260, 170]
  draw:
    - rect: {from: [-0.9 * L_1, 0], to: [0.9 * L_1, 0.12 * L_1], fill: dark}
    - rect: {from: [-0.1 * L_1, -L_1], to: [0.1 * L_1, 0], fill: mid}
    - rect: {from: [-0.8 * L_1, -L_2], to: [-0.6 * L_1, 0], fill: light}
    - rect: {from: [0.6 * L_1, -L_2], to: [0.8 * L_1, 0], fill: light}
    - ground: [[-L_1, -L_2], [-0.4 * L_1, -L_2], [-0.4 * L_1, -L_1], [0.4 * L_1, -L_1], [0.4 * L_1, -L_2], [L_1, -L_2]]
    - force: {at: [0, 0.12 * L_1], value: P, push: true}
    - note: {at: [0, -0.8 * L_1], label: "{middle.name | cap}\n{A_1}", side: below}
    - note: {at: [0.7 * L_1, -0.3 * L_2], label: "{outer.name | cap}\n{A_2} each", side: above-right}
    - dimension: {from: [-0.9 * L_1, 0], to: [-0.4 * L_1, -L_1], label: "{L_1}", side: left}
    - dimension: {from: [0.9 * L_1, 0], to: [L_1, -L_2], label: "{L_2}", side: right}
steps:
  k_1:
    say: The lengths differ, so work with stiffness, the force that shortens a post by one unit
    is: A_1 * E_1 / L_1
    unit: kN/mm
  k_2: {say: Each outer post has its own stiffness, is: A_2 * E_2 / L_2, unit: kN/mm}
  free_body:
    say: >-
      Cut the posts and balance the cap, under the load $P$ and the thrusts $N_1$ in the central post and $N_2$ in each
      outer one
    figure:
      alt: The cap is pressed down by the load and held up by three posts.
      size: [200, 40]
      draw:
        - rect: {from: [0, 0], to: [6, 0.5], fill: dark}
        - force: {at: [3, 0.5], value: P, push: true}
        - force: {at: [0.6, 0], value: [1, $N_2$], angle: 90 deg, push: true}
        - force: {at: [3, 0], value: [1, $N_1$], angle: 90 deg, push: true}
        - force: {at: [5.4, 0], value: [1, $N_2$], angle: 90 deg, push: true}
  delta:
    say: The rigid cap shortens all three posts equally, and their forces add up to the load
    from: P = k_1 * delta + 2 * k_2 * delta
    is: P / (k_1 + 2 * k_2)
    unit: mm
  sigma_1:
    say: The central post's strain is this shortening over its own length, and Hooke's law gives the stress
    is: E_1 * delta / L_1
    unit: MPa
  sigma_2:
    say: An outer post has the same shortening over a different length
    is: E_2 * delta / L_2
    also: [sigma_1 * E_2 * L_1 / (E_1 * L_2), (P - sigma_1 * A_1) / (2 * A_2)]
    unit: MPa
ask:
  sigma_1: {prompt: the compressive stress in the central post, marks: 5.5, magnitude: true}
  sigma_2: {prompt: the compressive stress in each outer post, marks: 1.5, magnitude: true}
slips:
  equal-strains: {instead: {L_2: L_1}, hint: Posts of different lengths that shorten equally have different strains.}
  one-outer-post: {instead: {A_2: A_2 / 2}, hint: "There are two outer posts, and both carry load."}
  lengths-swapped:
    instead: {L_1: L_2, L_2: L_1}
    hint: For the same shortening, the shorter post has the greater strain.
examples:
  - given: {P: 370 kN, A_1: 2500 mm^2, L_1: 25 cm, E_1: 2e5 N/mm^2, A_2: 1600 mm^2, L_2: 15 cm, E_2: 1e5 N/mm^2}
    expect: {sigma_1: 71.613 MPa, sigma_2: 59.677 MPa}
