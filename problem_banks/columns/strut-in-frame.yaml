id: columns.strut-in-frame
title: Load on a bracket that makes its strut buckle
level: 2
minutes: 13
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  a: {range: [0.9, 2.4], step: 0.1, unit: m}
  h: {range: [0.5 * a, 1.2 * a], step: 0.1, unit: m}
  d: {range: [sqrt(a**2 + h**2) / 65, sqrt(a**2 + h**2) / 35], step: 2, unit: mm}
  n: {choose: [2, 2.5, 3]}
require: abs(h / a - 1) > 0.08
statement: >
  A pin-jointed wall bracket has a level tie AB of length {a=} and a strut CB. The pin C is {h=} directly below A. The
  strut is a solid {material.name} rod of diameter {d=}, with {E=}. It is slender, and acts as pin-ended in every plane.
  A weight $W$ hangs from B, which cannot move out of the plane. The tie is amply strong. Ignore the members' weights.
figure:
  size: [220, 190]
  draw:
    - truss:
        joints: {A: [0, h], B: [a, h], C: [0, 0]}
        members: [AB, {joins: CB, label: "Ø{d}"}]
        supports: {A: {kind: pin, side: left}, C: {kind: pin, side: left}}
        loads: [{at: B, value: [1, $W$]}]
    - dimension: {from: A, to: B, label: "{a}", side: above}
    - dimension: {from: [0, 0, -26, 0], to: [0, h, -26, 0], label: "{h}", side: left}
steps:
  L: {say: "The length of the strut, by Pythagoras", is: sqrt(a**2 + h**2), unit: m}
  I: {say: The second moment of its section about a diameter, is: pi * d**4 / 64, unit: mm^4}
  P_cr: {say: "With pinned ends, Euler's formula takes the strut's own length", is: pi**2 * E * I / L**2, unit: kN}
  W_cr:
    say: >
      Cut the joint B free. The strut pushes along its own line with a force $P$, and the tie pulls with $T$. Only the
      upward component of $P$, which is the share $h/L$ of it, holds the weight
    figure:
      body:
        shape: knot
        weight: [1, $W$]
        forces: [{value: [1, $T$], angle: 180 deg}, {value: [1, $P$], angle: atan(h / a), push: true}]
    show: \sum F_y = 0
    is: P_cr * h / L
    unit: kN
  W_safe: {say: Divide by the factor of safety $n$, is: W_cr / n, unit: kN}
ask:
  P_cr: {prompt: the force in the strut at which it buckles, marks: 3, magnitude: true}
  W_cr: {prompt: the weight that makes the strut buckle, marks: 3}
  W_safe: {prompt: "the safe weight, with a factor of safety {n=} against buckling"}
slips:
  weight-is-strut-force:
    instead: {W_cr: P_cr}
    hint: The strut slopes, so its force is more than the weight. Resolve the forces at B.
  wrong-component:
    instead: {W_cr: P_cr * a / L}
    hint: That is the level component, which the tie holds. The upright one holds the weight.
  tie-length: {instead: {P_cr: pi**2 * E * I / a**2}, hint: Use the sloping length of the strut between its pins.}
examples:
  - given: {E: 200 GPa, a: 1.5 m, h: 1 m, d: 36 mm, n: 2}
    expect: {P_cr: 50.0759 kN, W_cr: 27.7771 kN, W_safe: 13.8886 kN}
  - given: {E: 200 GPa, a: 2.4 m, h: 2.7 m, d: 70 mm, n: 2}
    expect: {P_cr: 178.271 kN, W_cr: 133.242 kN, W_safe: 66.6208 kN}
  - given: {E: 30500 ksi, a: 4.5 ft, h: 3.25 ft, d: 1.4375 in, n: 3}
    expect: {P_cr: 14.2204 kip, W_cr: 8.3259 kip, W_safe: 2.7753 kip}
