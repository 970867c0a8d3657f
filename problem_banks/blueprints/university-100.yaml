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
  [centroids, principal-axes, stress-concentration, non-circular-torsion, three-dimensional-stress,
   unsymmetrical-bending, beams.continuous-beam-concept, bending.reinforced-concrete,
   bending.reinforced-concrete-concept, bending.strongest-beam-from-log, bending.strongest-beam-from-log-formula,
   columns.design-curve, columns.imperfect-columns-concept, columns.initial-bow, columns.initial-bow-formula,
   deflection.choice-of-method-concept,
   deflection.elastic-prop, deflection.elastic-prop-formula, deflection.support-settlement, impact.weight-on-beam,
   impact.weight-on-beam-formula, materials.fatigue-concept, materials.goodman-formula, materials.hardness-and-impact,
   materials.hardness-and-impact-concept, sections.semicircle-formula, springs.square-wire, stress.absolute-shear,
   stress.block-diagonal, stress.brittle-coulomb-mohr, stress.energy-density-concept, stress.energy-density-from-strain,
   stress.energy-density-from-stress, stress.energy-from-strain-formula, stress.energy-from-stress-formula,
   stress.equilibrium-equations-concept, stress.generalised-hookes-law-concept, stress.greatest-shear-concept,
   stress.rotated-element, stress.shear-in-anisotropic-material-concept, stress.stress-from-strain,
   stress.stress-tensor-concept, vessels.autofrettage-concept]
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
      - marks: 10
        topic: [axial, impact, joints]
        subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress, impact]
        kind: numerical
        level: [2, 3]
      - {marks: 10, topic: unit-2, subtopic: shear-and-moment, kind: numerical, diagrams: true}
      - {marks: 10, topic: bending, subtopic: [bending-stress, beam-design], kind: numerical, level: [2, 3]}
      - {marks: 10, topic: deflection, subtopic: [deflection-by-integration, deflection-by-superposition], kind: numerical}
      - {marks: 10, topic: [unit-1, unit-3], kind: numerical, level: [2, 3]}
      - {marks: 10, topic: [unit-3, unit-4, unit-5], kind: numerical, level: [2, 3]}
      - parts:
          - {marks: 5, kind: [formula, concept]}
          - {marks: 5, topic: [unit-1, unit-3], kind: numerical, level: [2, 3]}
      - {marks: 10, kind: [formula, concept]}
  - title: Section C
    marks: 30
    attempt: 2
    questions:
      - parts:
          - {marks: 9, topic: stress, subtopic: [stress-transformation, principal-stresses], kind: numerical}
          - {marks: 6, topic: unit-1, kind: [formula, numerical]}
      - parts:
          - {marks: 8, topic: torsion, subtopic: [shaft-stress, shaft-design, indeterminate-shafts], kind: numerical}
          - {marks: 7, topic: unit-5, kind: [formula, numerical]}
      - parts:
          - {marks: 6, topic: columns, subtopic: [euler-buckling, real-columns], kind: numerical}
          - {marks: 9, topic: [unit-1, unit-3], kind: [formula, numerical]}
