# Three hours, 80 marks, on all of the ready-made Mechanics of Solids: ten short parts, then any five of seven.
heading: [Department of Mechanical Engineering, End-of-Semester Examination]
title: Mechanics of Solids
minutes: 180
marks: 80
instructions:
  - Attempt both sections. Marks are shown in the right-hand margin.
  - Show your working, and give numerical answers to four significant figures, with their units.
  - A non-programmable calculator may be used. Figures are not to scale.
syllabus:
  stress-and-strain: [axial, impact, stress]
  beams: [beams]
  bending: [bending, sections]
  deflection: [deflection, energy]
  torsion: [torsion]
  columns-and-springs: [columns, springs]
  cylinders: [vessels]
without:
  [stress-concentration, three-dimensional-stress, strain-transformation, principal-axes, composite-beams, shear-flow,
   non-circular-torsion, real-columns, open-coiled-springs]
sections:
  - title: Section A
    marks: 20
    questions:
      - parts:
          - {count: 10, marks: 2, kind: concept}
  - title: Section B
    marks: 60
    attempt: 5
    questions:
      - {marks: 12, topic: stress-and-strain, kind: numerical}
      - {marks: 12, topic: beams, kind: numerical, diagrams: true}
      - {marks: 12, topic: bending, kind: numerical}
      - {marks: 12, topic: deflection, kind: numerical}
      - {topic: torsion, parts: [{marks: 8, kind: numerical}, {marks: 4, kind: formula}]}
      - {marks: 12, topic: columns-and-springs, kind: numerical}
      - {topic: cylinders, parts: [{marks: 8, kind: numerical}, {marks: 4, kind: formula}]}
