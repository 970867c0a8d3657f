id: impact.bolts-compared
title: Which of two bolts absorbs more energy
level: 3
minutes: 15
us_edition: true
draw:
  D: {choose: [12, 16, 20, 24, 30, 36], unit: mm}
  d: {is: 0.845 * D, unit: mm, round: 0.1}
  L_t: {range: [0.6 * D, 1.5 * D], step: 2, unit: mm}
  L_s: {range: [4 * D, 8 * D], step: 5, unit: mm}
  sigma_y: {choose: [240, 300, 340, 420, 480, 640], unit: MPa}
  E: {choose: [200, 205, 210], unit: GPa}
valid: d <= D
statement: >
  Two bolts of the same steel and the same length are compared for a shock load in tension. Bolt A has a shank of
  diameter {D=} and length {L_s=}, and a further {L_t=} of thread under load, with a root diameter of {d=}. Bolt B is
  turned down to that root diameter throughout. Each may be loaded until its greatest stress reaches the yield stress,
  {sigma_y=}. Ignore the heads, the thread ridges and stress concentration, and take {E=}.
figure:
  alt: >
    Bolt A is {D} in diameter for {L_s} from its head and then {d} for {L_t}. Bolt B is {d} in diameter for the whole
    {L_s + L_t}.
  layout: column
  panels:
    - caption: Bolt A
      size: [320, 120]
      draw:
        - rect: {from: [-0.6 * D, -0.8 * D], to: [0, 0.8 * D], fill: mid}
        - rect: {from: [0, -D / 2], to: [L_s, D / 2], fill: light}
        - rect: {from: [L_s, -d / 2], to: [L_s + L_t, d / 2], fill: hatch}
        - dimension: {from: [L_s / 2, -D / 2], to: [L_s / 2, D / 2], label: "Ø{D}", side: "on"}
        - dimension: {from: [L_s + L_t, -d / 2], to: [L_s + L_t, d / 2], label: "Ø{d}", side: right}
        - dimension: {through: [[0, -0.8 * D], [L_s, -D / 2], [L_s + L_t, -d / 2]], labels: ["{L_s}", "{L_t}"],
                      side: below}
    - caption: Bolt B
      size: [320, 120]
      draw:
        - rect: {from: [-0.6 * D, -0.8 * D], to: [0, 0.8 * D], fill: mid}
        - rect: {from: [0, -d / 2], to: [L_s, d / 2], fill: light}
        - rect: {from: [L_s, -d / 2], to: [L_s + L_t, d / 2], fill: hatch}
        - dimension: {from: [L_s + L_t, -d / 2], to: [L_s + L_t, d / 2], label: "Ø{d}", side: right}
        - dimension: {from: [0, -0.8 * D], to: [L_s + L_t, -d / 2], label: "{L_s + L_t}", side: below}
steps:
  A_d: {say: "The stress is greatest where the section is least, at the root diameter", is: pi * d**2 / 4, unit: mm^2}
  P_max: {say: "Both bolts have that least section, so both yield at the same pull", is: sigma_y * A_d, unit: kN}
  A_D: {say: The shank of bolt A spreads the same pull over a larger area, is: pi * D**2 / 4, unit: mm^2}
  U_A:
    say: Each uniform length stores $P^2L/(2AE)$, and the energies of shank and thread add
    is: P_max**2 / (2 * E) * (L_s / A_D + L_t / A_d)
    unit: J
  U_B:
    say: Bolt B reaches the yield stress along its whole length, so none of its steel is under-used
    is: P_max**2 * (L_s + L_t) / (2 * E * A_d)
    also: [P_max * sigma_y * (L_s + L_t) / (2 * E)]
    unit: J
  gain:
    say: The slimmer bolt stretches further under the same pull, and so absorbs more by this share
    is: (U_B - U_A) / U_A
    unit: percent
ask:
  P_max: {prompt: the greatest pull that either bolt can carry without yielding, magnitude: true}
  U_A: {prompt: the greatest elastic strain energy of bolt A, marks: 3}
  U_B: {prompt: the greatest elastic strain energy of bolt B, marks: 2}
  gain: {prompt: the percentage by which the energy of bolt B exceeds that of bolt A}
slips:
  all-at-yield:
    instead: {U_A: sigma_y**2 * (A_D * L_s + A_d * L_t) / (2 * E)}
    hint: When the thread yields, the thicker shank is still below the yield stress. Work from the pull.
  shank-area:
    instead: {P_max: sigma_y * pi * D**2 / 4}
    hint: Every section carries the same pull, so the smallest one yields first.
  against-the-other:
    instead: {gain: (U_B - U_A) / U_B}
    hint: The excess over bolt A is a share of the energy of bolt A, so divide by that.
examples:
  - given: {D: 0.875 in, d: 0.731 in, L_s: 2 in, L_t: 0.25 in, sigma_y: 44 ksi, E: 29000 ksi}
    expect: {P_max: 82.142 kN, U_A: 2.6051 J, U_B: 3.5613 J, gain: 36.705 percent}
