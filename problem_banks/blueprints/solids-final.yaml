# Three hours, 80 marks, on all of the ready-made Mechanics of Solids: five short parts, then any five of seven.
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
   non-circular-torsion, open-coiled-springs, beams.continuous-beam-concept, columns.design-curve, columns.initial-bow,
   columns.initial-bow-formula, columns.secant, deflection.elastic-prop, deflection.support-settlement,
   springs.square-wire, stress.energy-density-from-strain, stress.stress-from-strain]
sections:
  - title: Section A
    marks: 10
    questions:
      - parts:
          - {count: 5, marks: 2, kind: concept}
  - title: Section B
    marks: 70
    attempt: 5
    questions:
      - {kind: numerical, parts: [{marks: 7, topic: [axial, impact]}, {marks: 7, topic: stress}]}
      - kind: numerical
        parts: [{marks: 7, topic: beams, diagrams: true}, {marks: 7, topic: bending}]
      - parts:
          - {marks: 7, topic: [stress-and-strain, bending], kind: formula}
          - {marks: 7, topic: bending, kind: numerical}
      - {topic: deflection, parts: [{marks: 7, kind: formula}, {marks: 7, kind: numerical}]}
      - {topic: torsion, kind: numerical, parts: [{count: 2, marks: 7}]}
      - {kind: numerical, parts: [{marks: 7, topic: columns}, {marks: 7, topic: springs}]}
      - {topic: cylinders, parts: [{marks: 7, kind: [formula, numerical]}, {marks: 7, kind: numerical}]}
