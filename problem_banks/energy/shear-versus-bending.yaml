id: energy.shear-versus-bending
title: Strain energy of shear compared with that of bending
level: 2
minutes: 15
us_edition: true
draw:
  material: {table: metals, where: material.family == "steel" or material.family == "aluminium"}
  E: material.E
  G: material.G
  h: {choose: [60, 80, 100, 120, 150, 180, 200], unit: mm}
  b: {range: [0.3 * h, 0.75 * h], step: 10, unit: mm}
  L: {range: [4 * h, 12 * h], step: 0.05, unit: m, us: in}
  stress: {range: [50, 140], step: 5, unit: MPa, hidden: true}
  w: {is: stress * b * h**2 / (3 * L**2), unit: kN/m, figures: 2, us: lb/in}
valid: E > 0 and G > 0 and b > 0 and h > 0
statement: >
  A cantilever AB, {L=} long, has a solid rectangular section {b=} wide and {h=} deep. It is built in at A and carries
  a downward uniform load of {w=}, which includes its own weight, over its whole length. Take {E=}, {G=}, and the form
  factor of a rectangle in shear as 6/5.
figure:
  panels:
    - beam: &beam
        length: L
        supports: {fixed: 0}
        points: {A: 0, B: L}
        loads: {udl: w}
    - section: {shape: rectangle, width: b, depth: h}
      caption: Section
steps:
  A: {say: The area of the section, is: b * h, unit: mm^2}
  I: {say: The second moment of area about the horizontal axis of bending, is: b * h**3 / 12, unit: mm^4}
  k:
    say: The shear stress is not uniform over the depth. The form factor allows for this, and for a rectangle it is
    is: 6 / 5
  U_b:
    say: At a distance $x$ from the free end the bending moment is $M = -wx^2/2$. Integrate its energy along the beam
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.4 * L, $x$], keep: right}}}
    show: U_b = \int_0^L \frac{M^2}{2EI}\,dx = \int_0^L \frac{w^2 x^4}{8EI}\,dx
    is: w**2 * L**5 / (40 * E * I)
    unit: J
  U_s:
    say: At a distance $x$ from the free end the shear force is $V = wx$. Integrate its energy along the beam
    show: U_s = \int_0^L \frac{k V^2}{2GA}\,dx = \int_0^L \frac{k w^2 x^2}{2GA}\,dx
    is: k * w**2 * L**3 / (6 * G * A)
    unit: J
  ratio:
    say: Compare the two energies. Their ratio goes as $(h/L)^2$, which is why shear is ignored in slender beams
    is: U_s / U_b
    unit: percent
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  U_b: {prompt: the strain energy of bending, marks: 3}
  U_s: {prompt: the strain energy of shear, marks: 3}
  ratio: {prompt: the strain energy of shear as a percentage of that of bending, marks: 1}
slips:
  form-factor-left-out:
    instead: {k: 1}
    hint: $V^2/(2GA)$ supposes that the shear stress is uniform. Multiply it by the form factor of the section.
  peak-stress-factor:
    instead: {k: 3 / 2}
    hint: 3/2 is the ratio of the greatest shear stress to the mean. The energy takes the form factor instead.
  youngs-modulus-in-shear:
    instead: {U_s: U_s * G / E}
    hint: Shear strain depends on the shear modulus $G$, not on Young's modulus.
examples:
  - given: {L: 0.5 m, w: 120 kN/m, b: 100 mm, h: 100 mm, E: 210 GPa, G: 70 GPa}
    expect: {U_b: 6.4286 J, U_s: 0.51429 J, ratio: 8 percent}
