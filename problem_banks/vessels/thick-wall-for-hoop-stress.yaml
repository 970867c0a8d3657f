id: vessels.thick-wall-for-hoop-stress
title: Wall of a thick tube for a given hoop stress
level: 2
minutes: 10
draw:
  r_i: {range: [25, 200], step: 2.5, unit: mm}
  m: {range: [1.3, 4], step: 0.1}
valid: m > 1
statement: >
  A thick tube of internal radius {r_i} carries an internal pressure $p$, with none outside. The hoop stress at its
  bore is to be {if m == 2}twice{else}{m} times{end} that pressure.
figure:
  rings: {radii: [r_i, [1.5 * r_i, null]], inside: [1, $p$], wall: $t$}
steps:
  lame:
    say: In Lamé's equations, no radial stress at the outside means that $B = A r_o^2$
    show:
      - \sigma_r = A - \frac{B}{r^2} = A\left(1 - \frac{r_o^2}{r^2}\right)
      - \sigma_h = A + \frac{B}{r^2} = A\left(1 + \frac{r_o^2}{r^2}\right)
  k:
    say: At the bore $\sigma_h = mp$ and $\sigma_r = -p$. Divide to remove $A$ and $p$, and write $k = r_o/r_i$
    from: m = (k**2 + 1) / (k**2 - 1)
    is: sqrt((m + 1) / (m - 1))
  r_o: {say: "The stress fixes only this ratio, so the size comes from the bore", is: k * r_i, unit: mm}
  t: {say: The wall is the difference of the radii, is: r_o - r_i, unit: mm}
solution_figures:
  plot:
    variable: r
    from: r_i
    to: r_o
    x: {label: $r$, unit: mm}
    y: {label: $\sigma / p$, unit: ''}
    curves:
      - {is: (1 + r_o**2 / r**2) / (k**2 - 1), label: Hoop}
      - {is: (1 - r_o**2 / r**2) / (k**2 - 1), label: Radial, stroke: dashed}
    marks: [{at: [r_i, m], label: "{m}", side: above-right}, {at: [r_o, 0], label: "{r_o=}", side: right}]
ask:
  t: {prompt: the wall thickness by Lamé's theory, marks: 7}
slips:
  thin-wall:
    instead: {t: r_i / m}
    hint: The hoop stress varies through a thick wall, so $pr/t$ will not do. Use Lamé's equations.
  outer-radius: {instead: {t: r_o}, hint: That is the outer radius. Take the inner radius away to get the thickness.}
  root-left-out:
    instead: {k: k**2}
    hint: Lamé's equations give the ratio of the squares of the radii, so take a square root.
examples:
  - given: {r_i: 60 mm, m: 2}
    expect: {t: 43.923 mm}
