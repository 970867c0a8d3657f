# Seventy-five minutes, 50 marks, on weeks 1 to 7 of the ready-made US course.
heading: [Department of Mechanical Engineering, Midterm Exam]
title: Mechanics of Materials
minutes: 75
marks: 50
units: us
page: letter
answer_boxes: true
words:
  maximum_marks: Total points
  marks: Points
  end: END OF EXAM
  select_every: >-
    Where you are to select every true statement, you gain points for each true one that you choose and lose points for
    each false one. No part scores less than zero.
instructions:
  - Solve every problem. Draw a free-body diagram wherever you use equilibrium.
  - Show your work on separate sheets. Write each final answer in its box, to four significant figures, with its unit.
  - A calculator may be used. Figures are not to scale.
syllabus:
  axial: [axial, joints]
  torsion: [torsion]
  beams: [beams]
  bending: [bending]
without:
  [non-circular-torsion, indeterminate-beams, composite-beams, beam-shear, shear-flow, strain-energy, combined-loading,
   unsymmetrical-bending, stress-transformation, generalised-hooke, bending.modulus-and-ratio-concept,
   bending.strongest-beam-from-log, bending.strongest-beam-from-log-formula]
sections:
  - questions:
      - parts:
          - {count: 4, marks: 2, kind: concept, level: 1, multiple_choice: true}
      - marks: 10
        topic: axial
        subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress]
        kind: numerical
        level: [1, 2]
      - {marks: 10, topic: torsion, subtopic: [shaft-stress, shaft-design, indeterminate-shafts], kind: numerical}
      - {marks: 12, topic: beams, subtopic: shear-and-moment, kind: numerical, diagrams: true}
      - {marks: 10, topic: bending, subtopic: [bending-stress, beam-design], kind: numerical, level: [1, 2]}
