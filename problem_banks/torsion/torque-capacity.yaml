id: torsion.torque-capacity
title: Greatest torque on a hollow shaft and the stress at its bore
level: 1
minutes: 7
us_edition: true
draw:
  D: {range: [40, 160], step: 5, unit: mm}
  d: {range: [0.45 * D, 0.82 * D], step: 5, unit: mm}
  tau_allow: {range: [40, 120], step: 5, unit: MPa}
valid: d < D
statement: >
  A hollow steel shaft has an outside diameter of {D} and an inside diameter of {d}. Its shear stress must not exceed
  {tau_allow}.
figure:
  section: {shape: round, diameter: D, bore: d}
steps:
  free_body:
    say: >-
      Radii stay straight as a round shaft twists, so the stress grows with the radius $r$. Its moments over a cut add
      up to the torque $T$, which gives the torsion formula $\tau = Tr/J$. Here the outside diameter is $D$ and the bore
      $d$
    figure:
      bar:
        segments: {length: 1}
        twist: [1, $T$]
        cuts: [{at: 0.4, torque: $T$}]
  J:
    say: Take the bore's polar second moment of area from that of the whole circle
    is: pi * (D**4 - d**4) / 32
    unit: mm^4
  T:
    say: The outer surface is the first to reach the allowed stress
    from: tau_allow = T * D / (2 * J)
    is: 2 * tau_allow * J / D
    unit: kN*m
  tau_min:
    say: Stress is proportional to radius, so it is least at the bore
    is: tau_allow * d / D
    also: T * d / (2 * J)
    unit: MPa
solution_figures:
  - twisted: {layers: {diameter: D, stress: tau_allow}, bore: d, marks: [{radius: d / 2, label: "{tau_min}"}]}
ask:
  T: {prompt: the greatest torque that the shaft may carry, marks: 3, magnitude: true}
  tau_min: {prompt: the least shear stress in the wall under that torque, marks: 2, magnitude: true}
slips:
  cubes:
    instead: {T: pi * tau_allow * (D**3 - d**3) / 16}
    hint: Section moduli cannot be subtracted. Subtract the polar second moments, then divide by the outer radius.
  bore-ignored: {instead: {J: pi * D**4 / 32}, hint: That is the torque for a solid shaft. Take the bore out of $J$.}
  diameter-as-radius:
    instead: {T: T / 2}
    hint: The distance in the torsion formula is the outer radius, and not the diameter.
examples:
  - given: {D: 60 mm, d: 40 mm, tau_allow: 120 MPa}
    expect: {T: 4.0841 kN*m, tau_min: 80 MPa}
