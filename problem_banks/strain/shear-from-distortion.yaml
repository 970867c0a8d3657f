id: strain.shear-from-distortion
title: Normal and shear strain from the movement of a plate's corners
level: 2
minutes: 11
draw:
  a: {range: [400, 600], step: 50, unit: mm}
  b: {range: [250, 350], step: 25, unit: mm}
  u_B: {range: [0.3, 0.8], step: 0.05, unit: mm}
  v_B: {range: [0.2, 0.7], step: 0.05, unit: mm}
  u_D: {range: [0.2, 0.7], step: 0.05, unit: mm, signed: true}
  v_D: {range: [0.2, 0.5], step: 0.05, unit: mm}
require: [abs(gamma) > 0.0008, eps_AC > 0.0005, abs(eps_AB / eps_AC - 1) > 0.05]
statement: >
  A rectangular plate ABCD has AB = {a=} along $x$ and AD = {b=} along $y$. It is strained uniformly into a
  parallelogram, with A held still. B moves {u_B=} to the right and {v_B=} up. D moves {abs(u_D)} to the
  {if u_D > 0}right{else}left{end} and {v_D=} up. The strains are small.
figure:
  alt: >-
    A rectangle {a} by {b}, lettered anticlockwise from A at the bottom left, and dashed, the parallelogram that it
    becomes.
  caption: The movements are exaggerated
  size: [260, 170]
  points:
    A: [0, 0]
    B: [a, 0]
    C: [a, b]
    D: [0, b]
    E: [a + 70 * u_B, 70 * v_B]
    F: [a + 70 * (u_B + u_D), b + 70 * (v_B + v_D)]
    G: [70 * u_D, b + 70 * v_D]
  draw:
    - polygon: {through: [A, B, C, D], fill: light}
    - polygon: {through: [A, E, F, G], stroke: dashed}
    - point: {at: A, side: below-left}
    - point: {at: B, side: below-right}
    - point: {at: C, side: below-left}
    - point: {at: D, side: left}
    - note: {at: E, label: "{u_B} right\n{v_B} up", side: right}
    - note: {at: G, label: "{abs(u_D)} {if u_D > 0}right{else}left{end}, {v_D} up", side: above}
    - dimension: {from: A, to: B, label: "{a}"}
    - dimension: {from: A, to: D, label: "{b}", side: left}
steps:
  eps_AB:
    say: Write $u$ for a movement to the right and $v$ for one upward. Only movement along a line changes its length
    is: u_B / a
  alpha:
    say: Movement across a line turns it. AB turns towards AD by this angle, in radians
    figure:
      alt: The corner A, with AB turned through alpha by the rise of B, and AD through beta by the side movement of D.
      caption: The turns are exaggerated
      size: [220, 150]
      points: {A: [0, 0], B: [1.4, 0], D: [0, 1], E: [1.4, 0.3], G: [0.25 * sign(u_D), 1]}
      draw:
        - line: [B, A, D]
        - line: {through: [E, A, G], stroke: dashed}
        - angle: {at: A, between: [B, E], label: $\alpha$, radius: 90}
        - angle: {at: A, between: [G, D], label: $\beta$, radius: 80}
        - dimension: {from: B, to: E, label: $v_B$, side: right}
        - dimension: {from: D, to: G, label: $u_D$, side: above}
        - dimension: {from: A, to: B, label: $a$}
        - dimension: {from: [-0.25, 0], to: [-0.25, 1], label: $b$, side: left}
        - point: {at: A, side: below-left}
    is: v_B / a
  beta: {say: "AD turns towards AB by this angle, which is negative if it turns away", is: u_D / b}
  gamma: {say: The shear strain is the whole decrease of the right angle, is: alpha + beta}
  L: {say: The length of the diagonal AC, is: sqrt(a**2 + b**2), unit: mm}
  delta:
    say: The plate stays a parallelogram, so C has the movements of B and D together. Resolve them along the diagonal
    is: (u_B + u_D) * a / L + (v_B + v_D) * b / L
    unit: mm
  eps_AC:
    say: The diagonal's strain is that stretch over its length
    is: delta / L
    also: (eps_AB * a**2 + v_D * b + gamma * a * b) / L**2
ask:
  eps_AB: {prompt: the normal strain of the edge AB, positive: tension}
  gamma: {prompt: "the shear strain $\\gamma_{xy}$ at A", marks: 2, convention: positive if the angle DAB decreases}
  eps_AC: {prompt: the normal strain of the diagonal AC, marks: 3, positive: tension}
slips:
  one-edge-turns:
    instead: {gamma: beta}
    hint: Both edges at A turn, and each changes the right angle.
  sides-swapped:
    instead: {alpha: v_B / b, beta: u_D / a}
    hint: An edge turns by the sideways movement of its end over that edge's own length.
  whole-movement:
    instead: {eps_AB: sqrt(u_B**2 + v_B**2) / a}
    hint: A small movement across a line turns it without stretching it.
examples:
  - given: {a: 500 mm, b: 300 mm, u_B: 0.5 mm, v_B: 0.4 mm, u_D: 0.3 mm, v_D: 0.25 mm}
    expect: {eps_AB: 0.001, gamma: 0.0018, eps_AC: 0.00175}
  - given: {a: 400 mm, b: 325 mm, u_B: 0.65 mm, v_B: 0.2 mm, u_D: 0.7 mm, v_D: 0.35 mm}
    expect: {eps_AB: 0.001625, gamma: 0.00265385, eps_AC: 0.00270588}
  - given: {a: 18 in, b: 10 in, u_B: 0.012 in, v_B: 0.022 in, u_D: 0.02 in, v_D: 0.018 in}
    expect: {eps_AB: 0.000666667, gamma: 0.00322222, eps_AC: 0.00230189}
