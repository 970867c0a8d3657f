# Two and a half hours, 100 marks, on all of the ready-made US course.
heading: [Department of Mechanical Engineering, Final Exam]
title: Mechanics of Materials
minutes: 150
marks: 100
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
  transformation: [stress, strain]
  combined: [combined, vessels]
  deflection: [deflection]
  columns: [columns]
without:
  [non-circular-torsion, composite-beams, strain-energy, three-dimensional-stress, thick-cylinders,
   unsymmetrical-bending, beams.continuous-beam-concept, beams.fixed-point-loads, beams.fixed-udl,
   beams.fixed-udl-formula, bending.modulus-and-ratio-concept, bending.strongest-beam-from-log,
   bending.strongest-beam-from-log-formula, columns.initial-bow, columns.initial-bow-formula,
   columns.rankine-constant-from-tests, columns.rankine-load, deflection.choice-of-method-concept,
   deflection.conjugate-beam-concept, deflection.simple-offset-load, deflection.simple-offset-load-formula,
   deflection.simple-stepped, deflection.simple-symmetric-loads, stress.absolute-shear, stress.block-diagonal,
   stress.bolt-diameter, stress.equilibrium-equations-concept, stress.failure-safety-factors,
   stress.generalised-hookes-law-concept, stress.greatest-shear-concept, stress.rotated-element,
   stress.shear-in-anisotropic-material-concept, stress.stress-from-strain, stress.stress-tensor-concept,
   beams.advantages-of-fixing-concept, stress.principal-stress-and-strain-concept,
   torsion.equivalent-moment-design, torsion.speed-with-bending, vessels.wire-winding-concept]
sections:
  - questions:
      - parts:
          - {count: 5, marks: 2, kind: concept, level: [1, 2], multiple_choice: true}
      - marks: 10
        topic: axial
        subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress]
        kind: numerical
        level: [2, 3]
      - {marks: 10, topic: torsion, subtopic: [shaft-stress, shaft-design, indeterminate-shafts], kind: numerical}
      - {marks: 10, topic: beams, subtopic: shear-and-moment, kind: numerical, diagrams: true}
      - {marks: 10, topic: bending, subtopic: [bending-stress, beam-design], kind: numerical, level: [2, 3]}
      - {marks: 10, topic: bending, subtopic: [beam-shear, shear-flow], kind: numerical}
      - {marks: 10, topic: stress, subtopic: [stress-transformation, principal-stresses], kind: numerical}
      - {marks: 10, topic: combined, kind: numerical, level: [2, 3]}
      - {marks: 10, topic: deflection, subtopic: [deflection-by-integration, deflection-by-superposition], kind: numerical}
      - {marks: 10, topic: columns, subtopic: [euler-buckling, real-columns], kind: numerical}
