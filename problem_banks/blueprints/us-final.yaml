# Two and a half hours, 100 marks, on all of the ready-made US course.
heading: [Department of Mechanical Engineering, Final Exam]
title: Mechanics of Materials
minutes: 150
marks: 100
units: us
page: letter
answer_boxes: true
instructions:
  - Solve every problem. Draw a free-body diagram wherever you use equilibrium.
  - Show your work on separate sheets. Write each final answer in its box, to four significant figures, with its unit.
syllabus:
  axial: [axial, joints]
  torsion: [torsion]
  beams: [beams]
  bending: [bending]
  transformation: [stress, strain]
  combined: [combined, vessels]
  deflection: [deflection]
  columns: [columns]
without:
  [non-circular-torsion, composite-beams, strain-energy, three-dimensional-stress, thick-cylinders,
   beams.continuous-beam-concept, beams.fixed-point-loads, beams.fixed-udl, columns.initial-bow,
   columns.rankine-constant-from-tests, columns.rankine-load, deflection.conjugate-beam-concept,
   deflection.simple-offset-load, deflection.simple-stepped, deflection.simple-symmetric-loads, stress.bolt-diameter,
   stress.failure-safety-factors, stress.stress-from-strain, torsion.equivalent-moment-design,
   torsion.speed-with-bending]
sections:
  - questions:
      - parts:
          - {count: 5, marks: 2, kind: concept, level: [1, 2], multiple_choice: true}
      - {count: 2, marks: 10, topic: axial, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: torsion, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: beams, kind: numerical, diagrams: true}
      - {marks: 10, topic: bending, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: transformation, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: combined, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: deflection, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: columns, kind: numerical}
