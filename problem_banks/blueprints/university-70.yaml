# Three hours, 70 marks: seven short parts, any three of five, then an either/or on each unit.
heading: [Department of Mechanical Engineering, End-of-Semester Examination]
title: Mechanics of Solids
minutes: 180
marks: 70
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
    marks: 14
    questions:
      - parts:
          - {count: 7, marks: 2, kind: concept}
  - title: Section B
    marks: 21
    questions:
      - attempt: 3
        parts:
          - {count: 2, marks: 7, kind: numerical}
          - {count: 3, marks: 7, kind: [formula, concept]}
  - title: Section C
    instructions: Attempt every question, choosing either (a) or (b) in each.
    marks: 35
    questions:
      - {marks: 7, kind: numerical, either: [{topic: [axial, impact, joints, materials]}, {topic: stress}]}
      - {marks: 7, topic: unit-2, diagrams: true, either: [{count: 2, kind: numerical}]}
      - {marks: 7, kind: numerical, either: [{topic: [bending, sections]}, {topic: [combined, torsion]}]}
      - {marks: 7, kind: numerical, either: [{topic: deflection}, {topic: columns}]}
      - {marks: 7, kind: numerical, either: [{topic: springs}, {topic: vessels}]}
