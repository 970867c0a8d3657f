id: columns.design-curve
title: Safe load on an intermediate column, by the Johnson parabola
level: 2
minutes: 12
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  sigma_Y: material.strength
  held: {table: end_conditions}
  K: held.K
  d: {range: [30, 90], step: 5, unit: mm}
  L: {range: [11 * d / K, 35 * d / K], step: 0.05, unit: m}
  n: {choose: [2, 2.5, 3]}
require: abs(slenderness / transition - 1) > 0.1
statement: >
  A solid round {material.name} strut has diameter {d=} and length {L=}. It is {held.words}, so its effective length is
  $KL$ with {K=}. Take {E=} and a yield stress {sigma_Y=}. Its slenderness ratio is $\lambda = KL/r$, where $r$ is the
  radius of gyration. Up to $\lambda_c = \sqrt{2\pi^2 E/\sigma_Y}$ it fails at the stress given by Johnson's parabola,
  $\sigma_Y [1 - \lambda^2/(2\lambda_c^2)]$. Beyond that it fails at Euler's stress.
figure:
  panels:
    - column: {length: L, load: [1, $P$], ends: "{held.ends}"}
    - {section: {shape: round, diameter: d}, size: [70, 70]}
steps:
  A: {say: The area of the section, is: pi * d**2 / 4, unit: mm^2}
  r: {say: "For a circle $I = \\pi d^4/64$, so the radius of gyration $\\sqrt{I/A}$ is", is: d / 4, unit: mm}
  slenderness: {say: The slenderness ratio, is: K * L / r, symbol: \lambda}
  transition:
    say: The parabola touches Euler's curve where the stress is half the yield stress
    is: sqrt(2 * pi**2 * E / sigma_Y)
    symbol: \lambda_c
  sigma_cr:
    figure:
      size: [260, 140]
      plot:
        from: 0
        to: 1.7 * transition
        x: {label: $\lambda$, unit: ''}
        y: {label: Failure stress, unit: MPa}
        curves:
          - {is: sigma_Y * (1 - x**2 / (2 * transition**2)), to: transition, label: Johnson}
          - {is: pi**2 * E / x**2, from: transition, label: Euler}
          - {is: pi**2 * E / x**2, from: 0.66 * transition, to: transition, stroke: dashed}
        marks: [{at: [slenderness, sigma_cr], label: This strut}]
    cases:
      - when: slenderness < transition
        say: The strut is less slender than that, so it starts to yield as it buckles. Use the parabola
        is: sigma_Y * (1 - slenderness**2 / (2 * transition**2))
      - {say: "The strut is more slender than that, so it buckles elastically", is: pi**2 * E / slenderness**2}
    unit: MPa
  P_safe: {say: "Multiply by the area, and divide by the factor of safety $n$", is: sigma_cr * A / n, unit: kN}
ask:
  slenderness: {prompt: the slenderness ratio, marks: 2}
  sigma_cr: {prompt: the mean stress at failure, marks: 3, magnitude: true}
  P_safe: {prompt: "the safe load, with a factor of safety {n=}", marks: 2, magnitude: true}
slips:
  euler-too-short:
    when: slenderness < 0.85 * transition
    instead: {sigma_cr: pi**2 * E / slenderness**2}
    hint: Euler's formula overrates a column of middling length. First compare the slenderness with its limit.
  radius-of-bar:
    when: K != 2  # It would give the same answers as the next.
    instead: {r: d / 2}
    hint: The radius of gyration is $\sqrt{I/A}$, which is less than the radius of the bar.
  actual-length:
    when: K != 1
    instead: {K: 1}
    hint: The end conditions change the slenderness. Use the effective length.
examples:
  - given: {E: 200 GPa, sigma_Y: 250 MPa, K: 1, d: 50 mm, L: 1 m, n: 2}
    expect: {slenderness: 80, sigma_cr: 199.34 MPa, P_safe: 195.701 kN}
  - given: {E: 200 GPa, sigma_Y: 250 MPa, K: 1, d: 50 mm, L: 2 m, n: 2}
    expect: {slenderness: 160, sigma_cr: 77.1068 MPa, P_safe: 75.6994 kN}
  - given: {E: 210 GPa, sigma_Y: 355 MPa, K: 0.5, d: 80 mm, L: 1.8 m, n: 3}
    expect: {slenderness: 45, sigma_cr: 324.218 MPa, P_safe: 543.232 kN}
  - given: {E: 29000 ksi, sigma_Y: 43.5 ksi, K: 1, d: 1.25 in, L: 3.625 ft, n: 2.5}
    expect: {slenderness: 139.2, sigma_cr: 14.7713 ksi, P_safe: 7.25085 kip}
