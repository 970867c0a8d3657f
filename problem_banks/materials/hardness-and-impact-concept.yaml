id: materials.hardness-and-impact-concept
kind: concept
title: Hardness and impact tests
subtopic: material-behaviour
level: 1
minutes: 4
about: hardness and impact tests
question: What do the Brinell test and the Charpy test measure, and how?
answer:
  - say: The Brinell test measures resistance to indentation, as the load on a ball over the curved area of its indent.
    marks: 1
  - say: The Charpy test measures the energy that breaks a notched bar, from the height that a pendulum loses.
    marks: 1
right:
  - say: Under the same ball and load, a harder metal is left with a smaller indent.
    why: It carries the load on less area.
    group: a
  - say: The hardness of a steel gives a rough estimate of its tensile strength.
    why: Both measure its resistance to plastic flow.
    group: b
  - say: The pendulum rises less after it breaks a tougher specimen.
    why: The specimen has taken more of its energy.
    group: c
  - say: Mild steel absorbs much less impact energy when it is very cold.
    why: It passes from ductile to brittle fracture.
    group: d
  - say: The notch in a Charpy specimen makes brittle fracture more likely.
    why: It concentrates the stress and restrains plastic flow.
    group: e
wrong:
  - say: Under the same ball and load, a wider indent gives a higher Brinell number.
    why: The number is load over area, so it is lower.
    group: a
  - say: The hardness of a steel gives a good estimate of its Young's modulus.
    why: Steels of very different hardness have almost the same modulus.
    group: b
  - say: The result of a Charpy test is the stress at which the specimen breaks.
    why: The result is an energy.
    group: c
  - say: Hardening a steel always raises the impact energy that it absorbs.
    why: Hardening commonly makes it more brittle.
    group: d
  - say: The Brinell number is found from the elastic dent while the load is on.
    why: It is found from the permanent indent, after unloading.
    group: e
