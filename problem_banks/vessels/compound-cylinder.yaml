id: vessels.compound-cylinder
title: Hoop stresses in a shrink-fitted compound cylinder
level: 3
minutes: 22
draw:
  d_i: {range: [100, 200], step: 10, unit: mm}
  d_j: {range: [1.25 * d_i, 1.55 * d_i], step: 10, unit: mm}
  d_o: {range: [1.2 * d_j, 1.5 * d_j], step: 10, unit: mm}
  p_s: {range: [8, 20], step: 1, unit: MPa}
  p: {range: ["max(60 MPa, 4.5 * p_s)", "min(120 MPa, 11 * p_s)"], step: 5, unit: MPa}
valid: d_i < d_j < d_o
require: min(sigma_bore, sigma_j_inner) > 10 MPa
statement: >
  A compound cylinder is made by shrinking one tube on to another of the same steel. It has an inside diameter of {d_i},
  a diameter of {d_j} at the junction and an outside diameter of {d_o}. The fit alone causes a contact pressure of {p_s}
  between the tubes. A fluid pressure of {p} is then applied inside, with none outside.
figure:
  rings: {diameters: [d_i, d_j, d_o], inside: p}
steps:
  lame:
    say: >-
      Solve the fit and the fluid separately, and add. In each case one surface, of diameter $d_f$, is free of
      pressure, so at a diameter $x$ Lamé's equations have only one unknown
    show: '\sigma_r = A\left(1 - \frac{d_f^2}{x^2}\right), \quad \sigma_h = A\left(1 + \frac{d_f^2}{x^2}\right)'
  A_1:
    say: Under the fit, the inner tube is free at its bore and has the contact pressure outside it
    from: A_1 * (1 - d_i**2 / d_j**2) = -p_s
    is: -p_s * d_j**2 / (d_j**2 - d_i**2)
    unit: MPa
  A_2:
    say: Under the fit, the outer tube is free at its outside and has the contact pressure inside it
    from: A_2 * (1 - d_o**2 / d_j**2) = -p_s
    is: p_s * d_j**2 / (d_o**2 - d_j**2)
    unit: MPa
  A_3:
    say: The tubes are of one material and stay in contact, so they resist the fluid as a single wall
    from: A_3 * (1 - d_o**2 / d_i**2) = -p
    is: p * d_i**2 / (d_o**2 - d_i**2)
    unit: MPa
  fit_bore: {symbol: '\sigma_{\text{fit}}', is: 2 * A_1, unit: MPa, quiet: true}
  fit_inner: {symbol: '\sigma_{\text{fit}}', is: A_1 * (1 + d_i**2 / d_j**2), unit: MPa, quiet: true}
  fit_outer: {symbol: '\sigma_{\text{fit}}', is: A_2 * (1 + d_o**2 / d_j**2), unit: MPa, quiet: true}
  fit_outside: {symbol: '\sigma_{\text{fit}}', is: 2 * A_2, unit: MPa, quiet: true}
  fluid_bore: {symbol: '\sigma_{\text{fluid}}', is: A_3 * (1 + d_o**2 / d_i**2), unit: MPa, quiet: true}
  fluid_junction: {symbol: '\sigma_{\text{fluid}}', is: A_3 * (1 + d_o**2 / d_j**2), unit: MPa, quiet: true}
  fluid_outside: {symbol: '\sigma_{\text{fluid}}', is: 2 * A_3, unit: MPa, quiet: true}
  parts:
    say: Put the diameter of each surface into the hoop stress of each case
    table:
      head: [Surface, Fit, '$\sigma_{\text{fit}}$', Fluid, '$\sigma_{\text{fluid}}$']
      rows:
        - [Bore, $2A_1$, "{fit_bore}", $A_3 (1 + d_o^2/d_i^2)$, "{fluid_bore}"]
        - ["Junction, inner", $A_1 (1 + d_i^2/d_j^2)$, "{fit_inner}", $A_3 (1 + d_o^2/d_j^2)$, "{fluid_junction}"]
        - ["Junction, outer", $A_2 (1 + d_o^2/d_j^2)$, "{fit_outer}", $A_3 (1 + d_o^2/d_j^2)$, "{fluid_junction}"]
        - [Outside, $2A_2$, "{fit_outside}", $2A_3$, "{fluid_outside}"]
  sigma_bore:
    say: At the bore the fit's compression offsets the fluid's greatest tension, which is the purpose of compounding
    is: fit_bore + fluid_bore
    unit: MPa
  sigma_j_inner:
    say: The inner tube is relieved at the junction too
    is: fit_inner + fluid_junction
    unit: MPa
  sigma_j_outer:
    say: Across the junction the fit's stress turns to tension, so the hoop stress jumps
    is: fit_outer + fluid_junction
    unit: MPa
  sigma_outside:
    say: Both tensions are least at the outside
    is: fit_outside + fluid_outside
    also: 2 * sigma_j_outer / (1 + d_o**2 / d_j**2)
    unit: MPa
solution_figures:
  plot:
    from: d_i
    to: d_o
    x: {label: Diameter, unit: mm}
    y: {label: Hoop stress, unit: MPa}
    curves:
      - is: A_3 * (1 + d_o**2 / x**2) + (A_1 * (1 + d_i**2 / x**2) if x < d_j else A_2 * (1 + d_o**2 / x**2))
        label: Resultant
        stroke: thick
      - {is: A_3 * (1 + d_o**2 / x**2), label: Fluid, stroke: dashed}
      - {is: A_1 * (1 + d_i**2 / x**2) if x < d_j else A_2 * (1 + d_o**2 / x**2), label: Fit, stroke: thin}
    marks:
      - {at: [d_i, sigma_bore], label: "{sigma_bore}", side: below}
      - {at: [d_j, sigma_j_inner], label: "{sigma_j_inner}", side: below-left}
      - {at: [d_j, sigma_j_outer], label: "{sigma_j_outer}", side: above}
      - {at: [d_o, sigma_outside], label: "{sigma_outside}", side: right}
  size: [360, 260]
ask:
  sigma_bore: {prompt: the resultant hoop stress at the bore, marks: 4, positive: tension}
  sigma_j_inner: {prompt: the resultant hoop stress in the inner tube at the junction, marks: 2, positive: tension}
  sigma_j_outer: {prompt: the resultant hoop stress in the outer tube at the junction, marks: 2, positive: tension}
  sigma_outside: {prompt: the resultant hoop stress at the outside, marks: 2, positive: tension}
slips:
  fit-as-tension:
    instead: {A_1: -A_1}
    hint: The fit squeezes the inner tube, so there its hoop stress is compressive.
  fit-left-out:
    instead: {p_s: 0}
    hint: That is the stress in a one-piece cylinder. Add the stress that the fit has already caused.
  wrong-diameter:
    instead: {fit_bore: fit_bore * d_i**2 / d_j**2}
    hint: The contact pressure acts on the inner tube's outer surface, so it goes with the junction's diameter.
examples:
  - given: {d_i: 150 mm, d_j: 200 mm, d_o: 260 mm, p_s: 12 N/mm^2, p: 80 N/mm^2}
    expect: {sigma_bore: 104.97 MPa, sigma_j_inner: 64.504 MPa, sigma_j_outer: 154.14 MPa, sigma_outside: 114.61 MPa}
