id: axial.reinforced-column
title: Short reinforced concrete column
level: 2
minutes: 10
us_edition: true
draw:
  b: {range: [250, 400], step: 25, unit: mm}
  h: {range: [b, 450 mm], step: 25, unit: mm}
  n: {choose: [4, 6, 8]}
  d: {choose: [25, 28, 32], unit: mm}
  P: {range: [500, 1600], step: 50, unit: kN}
  E_s: {choose: [200, 210], unit: GPa}
  E_c: {choose: [14, 15, 20, 25], unit: GPa}
valid: A_c > 0
require: [sigma_c < 12 MPa, A_s < 0.05 * b * h]
statement: >
  A short concrete column, {b} by {h}, contains {n} steel bars of diameter {d}, placed symmetrically and fully bonded.
  It carries a central compressive load of {P}. Take {E_s=} for the steel and {E_c=} for the concrete, and deduct the
  bars from the area of the concrete.
figure:
  alt: A section {b} by {h} with {n} bars of diameter {d}.
  size: [170, 170]
  draw:
    - section: {shape: rectangle, width: b, depth: h}
    - repeat:
        count: n
        draw:
          - circle:
              at: ["b * (0.17 + 0.66 * mod(i, 2))", "h * (0.17 + 0.66 * floor(i / 2) / max(1, ceil(n / 2) - 1))"]
              radius: d / 2
              fill: black
    - note: {at: [0.83 * b, 0.83 * h], label: "{n} bars, Ø{d}"}
steps:
  A_s: {say: "All the bars shorten together, so treat them as one area of steel", is: n * pi * d**2 / 4, unit: mm^2}
  A_c: {say: The concrete fills what the bars leave of the section, is: b * h - A_s, unit: mm^2}
  m:
    say: The bond makes the strains equal, so the steel's stress is the concrete's times the modular ratio
    from: sigma_s / E_s = sigma_c / E_c
    is: E_s / E_c
  free_body:
    say: >-
      Cut the column and balance its top, under the load $P$ and the forces in the concrete and the $n$ steel bars
    figure:
      alt: The top of the column is held up by the concrete and the bars.
      size: [200, 40]
      draw:
        - rect: {from: [0, 0], to: [6, 0.5], fill: dark}
        - force: {at: [3, 0.5], value: P, push: true}
        - force: {at: [0.6, 0], value: [1, $\sigma_sA_s/2$], angle: 90 deg, push: true}
        - force: {at: [3, 0], value: [1, $\sigma_cA_c$], angle: 90 deg, push: true}
        - force: {at: [5.4, 0], value: [1, $\sigma_sA_s/2$], angle: 90 deg, push: true}
  sigma_c:
    say: The forces in the two materials add up to the load
    from: P = sigma_c * A_c + m * sigma_c * A_s
    is: P / (A_c + m * A_s)
    unit: MPa
  sigma_s:
    say: The modular ratio now gives the stress in the steel
    is: m * sigma_c
    also: (P - sigma_c * A_c) / A_s
    unit: MPa
ask:
  sigma_c: {prompt: the compressive stress in the concrete, marks: 4, magnitude: true}
  sigma_s: {prompt: the compressive stress in the steel, magnitude: true}
slips:
  one-bar: {instead: {A_s: A_s / n}, hint: Every bar carries load. Count them all in the area of steel.}
  bars-not-deducted: {instead: {A_c: b * h}, hint: There is no concrete where the bars are. Deduct their area.}
  equal-stresses:
    instead: {m: 1}
    hint: The bond makes the strains equal. The moduli differ, so the stresses do too.
examples:
  - given: {b: 500 mm, h: 500 mm, n: 4, d: 10 mm, P: 2 MN, E_s: 2.1e5 N/mm^2, E_c: 1.4e4 N/mm^2}
    expect: {sigma_c: 7.8617 MPa, sigma_s: 117.93 MPa}
