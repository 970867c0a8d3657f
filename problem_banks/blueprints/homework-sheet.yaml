# Eight problems across the course, 40 marks, with no time limit.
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
  [centroids, principal-axes, composite-beams, stress-concentration, non-circular-torsion, three-dimensional-stress,
   unsymmetrical-bending, beams.continuous-beam-concept, bending.strongest-beam-from-log,
   bending.strongest-beam-from-log-formula, columns.design-curve, columns.initial-bow, columns.initial-bow-formula,
   deflection.choice-of-method-concept, deflection.elastic-prop, deflection.elastic-prop-formula,
   deflection.support-settlement, impact.weight-on-beam, impact.weight-on-beam-formula, materials.fatigue-concept,
   materials.goodman-formula, materials.hardness-and-impact, materials.hardness-and-impact-concept,
   sections.semicircle-formula, springs.square-wire, stress.absolute-shear, stress.block-diagonal,
   stress.brittle-coulomb-mohr, stress.energy-density-concept, stress.energy-density-from-strain,
   stress.energy-density-from-stress, stress.energy-from-strain-formula, stress.energy-from-stress-formula,
   stress.equilibrium-equations-concept, stress.generalised-hookes-law-concept, stress.greatest-shear-concept,
   stress.rotated-element, stress.shear-in-anisotropic-material-concept, stress.stress-from-strain,
   stress.stress-tensor-concept]
sections:
  - questions:
      - marks: 4
        topic: [axial, impact, joints]
        subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress, impact]
        kind: numerical
      - {marks: 5, topic: stress, subtopic: [stress-transformation, principal-stresses], kind: numerical}
      - {marks: 6, topic: beams, subtopic: shear-and-moment, kind: numerical, diagrams: true}
      - {marks: 5, topic: bending, subtopic: [bending-stress, beam-design], kind: numerical}
      - {marks: 5, topic: torsion, subtopic: [shaft-stress, shaft-design, indeterminate-shafts], kind: numerical}
      - {marks: 5, topic: deflection, subtopic: [deflection-by-integration, deflection-by-superposition], kind: numerical}
      - {marks: 5, topic: columns, subtopic: [euler-buckling, real-columns], kind: numerical}
      - {marks: 5, topic: unit-5, kind: formula}
