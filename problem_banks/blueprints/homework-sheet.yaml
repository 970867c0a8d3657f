# Six problems across the course, 40 marks, with no time limit.
heading: [Department of Mechanical Engineering, Homework Sheet]
title: Mechanics of Solids
marks: 40
instructions:
  - Attempt all questions, and write the code of this sheet on your work.
  - Show your working, and give numerical answers to four significant figures, with their units.
syllabus:
  unit-1: [axial, impact, joints, materials, strain, stress]
  unit-2: [beams]
  unit-3: [bending, combined, sections, torsion]
  unit-4: [deflection, columns]
  unit-5: [springs, vessels]
without:
  [centroids, principal-axes, composite-beams, stress-concentration, non-circular-torsion,
   beams.continuous-beam-concept, columns.design-curve, columns.initial-bow, columns.initial-bow-formula,
   deflection.elastic-prop, deflection.support-settlement, materials.fatigue-concept, materials.goodman-formula,
   materials.hardness-and-impact, materials.hardness-and-impact-concept, springs.square-wire]
sections:
  - questions:
      - {count: 2, marks: 5, kind: numerical, level: 1}
      - {count: 2, marks: 7, kind: numerical, level: 2}
      - {marks: 6, kind: formula}
      - {marks: 10, kind: numerical, level: [2, 3]}
