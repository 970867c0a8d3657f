id: vessels.thick-cylinder
title: Lamé stresses in a thick cylinder
level: 2
minutes: 16
draw:
  d_i: {range: [100, 240], step: 20, unit: mm}
  d_o: {range: [1.4 * d_i, 2.2 * d_i], step: 20, unit: mm}
  r: {range: [0.55 * d_i, 0.46 * d_o], step: 5, unit: mm}
  p_i: {range: [30, 90], step: 5, unit: MPa, absent: 0.2}
  p_o: {range: [4 MPa if p_i > 0 else 20 MPa, 12 MPa if p_i > 0 else 60 MPa], step: 2, unit: MPa, absent: 0.5}
valid: d_i < d_o and d_i <= 2 * r <= d_o
require: min(abs(sigma_l), abs(sigma_r)) > 3 MPa
statement: >
  A long thick steel cylinder with closed ends has an inside diameter of {d_i} and an outside diameter of {d_o}. It
  carries {if p_o == 0}an internal pressure of {p_i}, with none outside{elif p_i == 0}an external pressure of {p_o} on
  its side and ends, with none inside{else}an internal pressure of {p_i}, and an external pressure of {p_o} on its side
  and ends{end}. Consider a section far from the ends.
figure:
  rings: {diameters: [d_i, d_o], inside: p_i, outside: p_o, mark: r}
steps:
  r_i: {say: "Lamé's equations are written in radii, so halve the bore", is: d_i / 2, unit: mm}
  r_o: {say: Halve the outside diameter too, is: d_o / 2, unit: mm}
  A:
    say: At each surface the radial stress is minus the pressure there. Eliminate $B$ between the two conditions
    show: '\sigma_r = A - \frac{B}{r^2}, \quad \sigma_h = A + \frac{B}{r^2}'
    from: [A - B / r_i**2 = -p_i, A - B / r_o**2 = -p_o]
    is: (p_i * r_i**2 - p_o * r_o**2) / (r_o**2 - r_i**2)
    unit: MPa
  B: {say: Put $A$ back into the condition at the bore, is: (A + p_i) * r_i**2, unit: N, us: kip}
  sigma_h_i: {say: "The hoop stress is largest in size where $r$ is least, at the bore", is: A + B / r_i**2, unit: MPa}
  sigma_h_o:
    say: It is smallest in size at the outside
    is: A + B / r_o**2
    also: sigma_h_i - p_i + p_o
    unit: MPa
  sigma_h: {say: The same constants hold at every radius in the wall, is: A + B / r**2, unit: MPa}
  sigma_r:
    say: The radial stress lies as far on the other side of $A$
    is: A - B / r**2
    also: sigma_h_i - p_i - sigma_h
    unit: MPa
  sigma_l:
    say: The wall carries the net thrust on an end evenly, and the stress comes out equal to $A$
    from: sigma_l * pi * (r_o**2 - r_i**2) = p_i * pi * r_i**2 - p_o * pi * r_o**2
    is: A
    also: [(sigma_h + sigma_r) / 2, (sigma_h_i - p_i) / 2]
    unit: MPa
  tau_max:
    say: >-
      The hoop and radial stresses are the extreme principal stresses. They differ most at the bore, where
      {if p_i == 0}$\sigma_r = 0${else}$\sigma_r = -p_i${end}
    is: abs(sigma_h_i + p_i) / 2
    unit: MPa
solution_figures:
  plot:
    variable: u
    from: r_i
    to: r_o
    x: {label: $r$, unit: mm}
    y: {label: Stress, unit: MPa}
    curves: [{is: A + B / u**2, label: Hoop}, {is: A - B / u**2, label: Radial, stroke: dashed}]
    marks:
      - {at: [r_i, sigma_h_i], label: "{sigma_h_i}", side: above-right}
      - {at: [r_o, sigma_h_o], label: "{sigma_h_o}", side: right}
      - {at: [r, sigma_h], label: "{sigma_h}", side: below}
      - {at: [r, sigma_r], label: "{sigma_r}", side: below}
ask:
  sigma_h_i: {prompt: the hoop stress at the bore, marks: 5, positive: tension}
  sigma_h_o: {prompt: the hoop stress at the outside, positive: tension}
  sigma_h: {prompt: "the hoop stress at a radius of {r}", positive: tension}
  sigma_r: {prompt: "the radial stress at a radius of {r}", positive: tension}
  sigma_l: {prompt: the longitudinal stress, positive: tension}
  tau_max: {prompt: the greatest shear stress on any plane in the wall, marks: 1, magnitude: true}
slips:
  thin-wall:
    instead: {sigma_h_i: (p_i - p_o) * d_i / (d_o - d_i), sigma_h_o: sigma_h_i, sigma_h: sigma_h_i}
    hint: The hoop stress varies through a thick wall, so $pd/2t$ will not do. Use Lamé's equations.
  pressure-as-tension:
    instead: {p_i: -p_i, p_o: -p_o}
    hint: A pressure is a compressive radial stress, so at a loaded surface $\sigma_r = -p$.
  in-plane-shear:
    instead: {tau_max: (sigma_h_i - sigma_l) / 2}
    hint: The radial stress is a principal stress too. Take half the difference of the greatest and least of the three.
examples:
  - given: {d_i: 200 mm, d_o: 320 mm, p_i: 50 MPa, p_o: 0 MPa, r: 130 mm}
    expect:
      sigma_h_i: 114.1 MPa
      sigma_h_o: 64.103 MPa
      sigma_h: 80.602 MPa
      sigma_r: -16.5 MPa
      sigma_l: 32.051 MPa
      tau_max: 82.051 MPa
