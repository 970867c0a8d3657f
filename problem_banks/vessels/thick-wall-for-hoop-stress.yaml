id: vessels.thick-wall-for-hoop-stress
title: Wall of a thick tube for a given hoop stress
level: 2
minutes: 10
draw:
  r_i: {range: [25, 200], step: 2.5, unit: mm}
  m: {range: [1.3, 4], step: 0.1}
valid: m > 1
statement: >
  A thick tube of internal radius {r_i} carries internal pressure only. The hoop stress at its bore is to be {m} times that
  pressure.
figure:
  rings: {radii: [r_i, [1.5 * r_i, null]], inside: [1, $p$], wall: $t$}
steps:
  r_o:
    say: Lamé's equations give the hoop stress at the bore as a multiple of the pressure
    from: m = (r_o**2 + r_i**2) / (r_o**2 - r_i**2)
    is: r_i * sqrt((m + 1) / (m - 1))
    unit: mm
  t: {say: The wall is the difference of the radii, is: r_o - r_i, unit: mm}
ask:
  t: {prompt: the wall thickness by Lamé's theory, marks: 7}
slips:
  thin-wall: {instead: {t: r_i / m}, hint: The hoop stress varies through a thick wall. Use Lamé's equations.}
  outer-radius: {instead: {t: r_o}, hint: Take the inner radius away to get the thickness.}
  root-left-out: {instead: {r_o: r_i * (m + 1) / (m - 1)}, hint: Lamé's equations hold the squares of the radii.}
examples:
  - given: {r_i: 60 mm, m: 2}
    expect: {t: 43.923 mm}
