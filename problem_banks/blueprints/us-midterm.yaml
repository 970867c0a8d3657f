# Seventy-five minutes, 50 marks, on weeks 1 to 7 of the ready-made US course.
heading: [Department of Mechanical Engineering, Midterm Exam]
title: Mechanics of Materials
minutes: 75
marks: 50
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
without: [non-circular-torsion, indeterminate-beams, composite-beams, beam-shear, shear-flow, strain-energy, combined-loading]
sections:
  - questions:
      - parts:
          - {count: 4, marks: 2, kind: concept, level: 1, multiple_choice: true}
      - {marks: 10, topic: axial, kind: numerical, level: [1, 2]}
      - {marks: 10, topic: torsion, kind: numerical, level: [1, 2]}
      - {marks: 12, topic: beams, kind: numerical, level: [1, 2], diagrams: true}
      - {marks: 10, topic: bending, kind: numerical, level: [1, 2]}
