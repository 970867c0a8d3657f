# Three hours, 100 marks: ten short parts, any five of eight, then any two of three long questions.
heading: [Department of Mechanical Engineering, End-of-Semester Examination]
title: Mechanics of Solids
minutes: 180
marks: 100
instructions:
  - Attempt all sections. Marks are shown in the right-hand margin.
  - Show your working, and give numerical answers to four significant figures, with their units.
  - A non-programmable calculator may be used. Figures are not to scale.
syllabus:
  unit-1: [axial, impact, joints, materials, strain, stress]
  unit-2: [beams]
  unit-3: [bending, combined, sections, torsion]
  unit-4: [deflection, columns]
  unit-5: [springs, vessels]
without:
  [centroids, principal-axes, stress-concentration, non-circular-torsion, beams.continuous-beam-concept,
   bending.reinforced-concrete, columns.design-curve, columns.initial-bow, columns.initial-bow-formula,
   deflection.elastic-prop, deflection.support-settlement, materials.fatigue-concept, materials.goodman-formula,
   materials.hardness-and-impact, materials.hardness-and-impact-concept, springs.square-wire]
sections:
  - title: Section A
    marks: 20
    questions:
      - parts:
          - {count: 10, marks: 2, kind: concept}
  - title: Section B
    marks: 50
    attempt: 5
    questions:
      - {marks: 10, topic: unit-1, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: unit-2, kind: numerical, diagrams: true}
      - {marks: 10, topic: unit-3, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: unit-4, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: springs, kind: numerical, level: [2, 3]}
      - {count: 2, marks: 10, kind: formula}
      - {marks: 10, kind: [formula, concept]}
  - title: Section C
    marks: 30
    attempt: 2
    questions:
      - count: 3
        parts:
          - {marks: 10, kind: numerical, level: [2, 3]}
          - {marks: 5, kind: [formula, concept]}
