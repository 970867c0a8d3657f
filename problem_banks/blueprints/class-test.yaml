# Fifty minutes, 20 marks, on the first weeks of a course. Final answers go in boxes on the paper.
heading: [Department of Mechanical Engineering, Class Test]
title: Mechanics of Solids
minutes: 50
marks: 20
answer_boxes: true
instructions:
  - Attempt all questions. Write each final answer in its box, with its unit.
  - Keep four significant figures, and hand in your working with this paper. A calculator may be used.
syllabus:
  stress-and-strain: [axial, joints, materials]
  compound-stress: [stress]
  beams: [beams]
without:
  [stress-concentration, three-dimensional-stress, generalised-hooke, strain-transformation, strain-energy,
   failure-theories, indeterminate-beams, joints.flange-coupling, joints.flange-coupling-formula, joints.shaft-key,
   materials.fatigue-concept, materials.hardness-and-impact, materials.hardness-and-impact-concept,
   stress.absolute-shear, stress.block-diagonal, stress.inclined-plane-and-strains,
   stress.principal-stress-and-strain-concept, stress.rotated-element, stress.shear-in-anisotropic-material-concept,
   stress.stress-tensor-concept]
sections:
  - questions:
      - parts:
          - {count: 3, marks: 1, topic: [stress-and-strain, stress], kind: concept, level: 1, multiple_choice: true}
      - marks: 5
        topic: [axial, joints]
        subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress]
        kind: numerical
        level: [1, 2]
      - {marks: 6, topic: stress, subtopic: [stress-transformation, principal-stresses], kind: numerical, level: [1, 2]}
      - {marks: 6, topic: beams, subtopic: shear-and-moment, kind: numerical, level: [1, 2]}
