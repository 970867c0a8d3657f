id: energy.deflection-with-shear
title: Tip deflection of a short cantilever, with shear included
level: 2
minutes: 15
us_edition: true
draw:
  material: {table: metals, where: material.family == "steel" or material.family == "aluminium"}
  E: material.E
  G: material.G
  h: {choose: [80, 100, 120, 150, 180, 200, 250], unit: mm}
  b: {range: [0.3 * h, 0.65 * h], step: 10, unit: mm}
  L: {range: [3 * h, 6 * h], step: 0.05, unit: m, us: in}
  stress: {range: [50, 140], step: 5, unit: MPa, hidden: true}
  P: {is: stress * b * h**2 / (6 * L), unit: kN, figures: 2}
valid: E > 0 and G > 0 and b > 0 and h > 0
statement: >
  A light cantilever AB, {L=} long, has a solid rectangular section {b=} wide and {h=} deep. It is built in at A, and a
  downward load of {P=} is applied gradually at the free end B. Take {E=}, {G=}, and the form factor of a rectangle in
  shear as 6/5.
figure:
  panels:
    - beam: &beam
        length: L
        supports: {fixed: 0}
        points: {A: 0, B: L}
        loads: {point: P, at: L}
    - section: {shape: rectangle, width: b, depth: h}
      caption: Section
steps:
  A: {say: The area of the section, is: b * h, unit: mm^2}
  I: {say: The second moment of area about the horizontal axis of bending, is: b * h**3 / 12, unit: mm^4}
  k:
    say: The shear stress is not uniform over the depth. The form factor allows for this, and for a rectangle it is
    is: 6 / 5
  U_b:
    say: At a distance $x$ from the free end the bending moment is $M = -Px$. Integrate its energy along the beam
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.4 * L, $x$], keep: right}}}
    show: U_b = \int_0^L \frac{M^2}{2EI}\,dx
    is: P**2 * L**3 / (6 * E * I)
    unit: J
  delta_b:
    say: >
      A gradual load does work equal to half its final value times the deflection. The deflection due to bending
      accounts for the energy of bending
    from: P * delta_b / 2 = U_b
    is: 2 * U_b / P
    unit: mm
  U_s:
    say: The shear force is $V = P$ all along the beam
    show: U_s = \int_0^L \frac{k V^2}{2GA}\,dx
    is: k * P**2 * L / (2 * G * A)
    unit: J
  delta_s:
    say: The work done through the deflection due to shear accounts for the energy of shear
    from: P * delta_s / 2 = U_s
    is: 2 * U_s / P
    unit: mm
  delta: {say: The two deflections add, is: delta_b + delta_s, unit: mm}
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  delta_b: {prompt: the deflection of B due to bending, marks: 3, positive: down}
  delta_s: {prompt: the deflection of B due to shear, marks: 3, positive: down}
  delta: {prompt: the total deflection of B due to bending and shear, marks: 1, positive: down}
slips:
  form-factor-left-out:
    instead: {k: 1}
    hint: $V^2/(2GA)$ supposes that the shear stress is uniform. Multiply it by the form factor of the section.
  full-work:
    instead: {delta_b: U_b / P, delta_s: U_s / P}
    hint: A load that is applied gradually does work $P\delta/2$, not $P\delta$.
  width-and-depth-exchanged:
    when: b != h
    instead: {I: h * b**3 / 12}
    hint: In the second moment of area, the side that is cubed is the depth, which lies in the plane of bending.
examples:
  - given: {L: 0.6 m, P: 50 kN, b: 60 mm, h: 150 mm, E: 200 GPa, G: 80 GPa}
    expect: {delta_b: 1.0667 mm, delta_s: 0.05 mm, delta: 1.1167 mm}
