id: torsion.hollow-versus-solid
title: Hollow and solid shafts of equal weight compared
level: 2
minutes: 14
draw:
  D_s: {range: [50, 360], step: 5, unit: mm}
  d: {range: [0.45 * D_s, 1.4 * D_s], step: 5, unit: mm}
statement: >
  A solid shaft of diameter {D_s} and a hollow shaft of inside diameter {d} are of the same material, and have the same
  length and the same cross-sectional area. They run at the same speed, and each is loaded to the same greatest shear
  stress.
figure:
  panels:
    - {section: {shape: round, diameter: D_s}, size: [90, 90], caption: Solid}
    - section: {shape: round, diameter: [1.4 * d, "$D$ = ?"], bore: d}
      size: [120, 120]
      caption: Hollow (not to scale)
steps:
  D:
    say: Equal areas fix the outside diameter of the hollow shaft
    from: pi * (D**2 - d**2) / 4 = pi * D_s**2 / 4
    is: sqrt(D_s**2 + d**2)
    unit: mm
  free_body:
    say: >-
      Radii stay straight as a round shaft twists, so the stress grows with the radius $r$. Its moments over a cut add
      up to the torque $T$, which gives the torsion formula $\tau = Tr/J$. The solid shaft's diameter is $D_s$ and the
      hollow one's bore $d$
    figure:
      panels:
        - twisted: {layers: {diameter: D_s, stress: [1, $\tau$]}}
        - twisted: {layers: {diameter: D, stress: [1, $\tau$]}, bore: d}
  Z_s:
    say: "A shaft carries a torque $\\tau Z$, where the polar modulus $Z$ is $J$ over the outer radius"
    is: pi * D_s**3 / 16
    unit: mm^3
  Z_h:
    say: The hollow shaft has its material further out, and so a greater polar modulus
    is: pi * (D**4 - d**4) / (16 * D)
    unit: mm^3
  power_ratio:
    say: "The power is $\\tau Z\\omega$, and the stress and the speed are the same for both"
    is: Z_h / Z_s
    symbol: P_h/P_s
  twist_ratio:
    say: "The twist is $2\\tau L/(GD)$, in which only the outside diameter differs"
    is: D_s / D
    symbol: \theta_h/\theta_s
ask:
  D: {prompt: the outside diameter of the hollow shaft, marks: 2.5}
  power_ratio:
    prompt: the power transmitted by the hollow shaft divided by that transmitted by the solid one
    marks: 3.5
  twist_ratio: {prompt: the twist of the hollow shaft divided by that of the solid one, marks: 1}
slips:
  polar-moments:
    instead: {power_ratio: (D**4 - d**4) / D_s**4}
    hint: The ratio of $J$ compares shafts of equal twist. At equal stress, divide each $J$ by its outer radius.
  equal-torque:
    instead: {twist_ratio: D_s**4 / (D**4 - d**4)}
    hint: The shafts have equal stresses, so their torques differ. Write the twist in terms of the stress.
  inverted:
    instead: {power_ratio: 1 / power_ratio, twist_ratio: 1 / twist_ratio}
    hint: The hollow shaft goes on top in each ratio.
us_edition:
  symbols: {Z: S}
examples:
  - given: {D_s: 200 mm, d: 150 mm}
    expect: {D: 250 mm, power_ratio: 1.7, twist_ratio: 0.8}
