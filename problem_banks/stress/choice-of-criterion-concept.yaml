id: stress.choice-of-criterion-concept
kind: concept
title: Choosing a failure criterion
level: 2
minutes: 3
about: choosing a theory of failure for a static load
question: Why is a theory of failure needed? Name one that suits a ductile metal and one that suits a brittle material.
answer:
  - say: It predicts failure under combined stresses from the strength found in a simple test, such as a tension test.
    marks: 1
  - say: >-
      Ductile: greatest shear stress (Tresca) or distortion energy (von Mises). Brittle: greatest principal stress, or
      Mohr.
    marks: 1
right:
  - say: The von Mises criterion suits the yielding of mild steel.
    why: Ductile metals yield by distortion.
    group: a
  - say: The greatest principal stress theory suits the fracture of cast iron in tension.
    why: Brittle materials crack across the greatest tension.
    group: b
  - say: Tresca's criterion never allows a greater load than that of von Mises.
    why: Its hexagon lies within the ellipse.
    group: c
  - say: The theories agree for a bar in simple tension.
    why: Each is fitted to the tension test.
    group: d
  - say: The Coulomb–Mohr criterion allows for unequal strengths in tension and compression.
    why: It is fitted to both strengths.
wrong:
  - say: The greatest principal stress theory is a safe choice for a mild steel shaft in torsion.
    why: It overestimates the shear stress at yield.
    group: a
  - say: Tresca's criterion suits the fracture of cast iron.
    why: It ignores the difference between tensile and compressive strength.
    group: b
  - say: The von Mises criterion always allows a smaller load than Tresca's.
    why: It allows the same load or a greater one.
    group: c
  - say: The theories differ most for a bar in simple tension.
    why: There they agree.
    group: d
  - say: By von Mises, equal pressure on all sides makes a metal yield.
    why: Such a pressure causes no distortion.
