id: vessels.compound-cylinder
title: Hoop stresses in a shrink-fitted compound cylinder
level: 3
minutes: 22
draw:
  d_i: {range: [100, 200], step: 10, unit: mm}
  d_j: {range: [1.25 * d_i, 1.55 * d_i], step: 10, unit: mm}
  d_o: {range: [1.2 * d_j, 1.5 * d_j], step: 10, unit: mm}
  p: {range: [60, 120], step: 5, unit: MPa}
  p_s: {range: [0.09 * p, 0.2 * p], step: 1, unit: MPa}
valid: d_i < d_j < d_o
require: min(sigma_bore, sigma_j_inner) > 10 MPa
statement: >
  One steel tube is shrunk on to another. The assembly has a bore of {d_i}, a diameter of {d_j} at the junction and an outside
  diameter of {d_o}. The fit alone causes a contact pressure of {p_s}. A fluid pressure of {p} is then applied inside.
figure:
  rings: {diameters: [d_i, d_j, d_o], inside: p}
steps:
  A_1: {say: "For the fit, the inner tube has the contact pressure outside it. Its first Lamé constant", is: -p_s * d_j**2 / (d_j**2 - d_i**2), unit: MPa}
  A_2: {say: The outer tube has the contact pressure inside it, is: p_s * d_j**2 / (d_o**2 - d_j**2), unit: MPa}
  A_3: {say: The fluid acts on the whole wall as one piece, is: p * d_i**2 / (d_o**2 - d_i**2), unit: MPa}
  inner: {of: {x: mm}, is: A_1 * (1 + d_i**2 / x**2) + A_3 * (1 + d_o**2 / x**2), unit: MPa, quiet: true}
  outer: {of: {x: mm}, is: (A_2 + A_3) * (1 + d_o**2 / x**2), unit: MPa, quiet: true}
  sigma_bore: {say: Add the hoop stresses of the fit and the fluid at the bore, is: inner(d_i), unit: MPa}
  sigma_j_inner: {say: Add them in the inner tube at the junction, is: inner(d_j), unit: MPa}
  sigma_j_outer: {say: Add them in the outer tube at the junction, is: outer(d_j), unit: MPa}
  sigma_outside: {say: Add them at the outside, is: outer(d_o), unit: MPa}
solution_figures:
  plot:
    from: d_i
    to: d_o
    x: {label: Diameter, unit: mm}
    y: {label: Hoop stress, unit: MPa}
    curves: [{is: inner(x) if x < d_j else outer(x)}]
ask:
  sigma_bore: {prompt: the resultant hoop stress at the bore, marks: 4, positive: tension}
  sigma_j_inner: {prompt: the resultant hoop stress in the inner tube at the junction, marks: 2, positive: tension}
  sigma_j_outer: {prompt: the resultant hoop stress in the outer tube at the junction, marks: 2, positive: tension}
  sigma_outside: {prompt: the resultant hoop stress at the outside, marks: 2, positive: tension}
slips:
  fit-as-tension: {instead: {A_1: -A_1}, hint: The fit squeezes the inner tube.}
  fit-left-out: {instead: {p_s: 0}, hint: Add the stresses from the fit to those from the fluid.}
  wrong-diameter: {instead: {A_1: A_1 * d_i**2 / d_j**2}, hint: The contact pressure acts on the inner tube's outer surface.}
examples:
  - given: {d_i: 150 mm, d_j: 200 mm, d_o: 260 mm, p_s: 12 N/mm^2, p: 80 N/mm^2}
    expect: {sigma_bore: 104.97 MPa, sigma_j_inner: 64.504 MPa, sigma_j_outer: 154.14 MPa, sigma_outside: 114.61 MPa}
