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
  [centroids, principal-axes, stress-concentration, non-circular-torsion, three-dimensional-stress,
   unsymmetrical-bending, beams.cantilever-point-loads, beams.continuous-beam-concept, beams.ss-point-loads,
   bending.reinforced-concrete, bending.reinforced-concrete-concept, bending.strongest-beam-from-log,
   bending.strongest-beam-from-log-formula, columns.design-curve, columns.initial-bow, columns.initial-bow-formula,
   deflection.choice-of-method-concept, deflection.elastic-prop, deflection.elastic-prop-formula,
   deflection.support-settlement, impact.weight-on-beam, impact.weight-on-beam-formula, materials.fatigue-concept,
   materials.goodman-formula, materials.hardness-and-impact, materials.hardness-and-impact-concept,
   sections.semicircle-formula, springs.square-wire, stress.absolute-shear, stress.block-diagonal,
   stress.brittle-coulomb-mohr, stress.energy-density-concept, stress.energy-density-from-strain,
   stress.energy-density-from-stress, stress.energy-from-strain-formula, stress.energy-from-stress-formula,
   stress.equilibrium-equations-concept, stress.generalised-hookes-law-concept, stress.greatest-shear-concept,
   stress.rotated-element, stress.shear-in-anisotropic-material-concept, stress.stress-from-strain,
   stress.stress-tensor-concept, vessels.autofrettage-concept]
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
          - {count: 3, marks: 7, kind: numerical}
          - {count: 2, marks: 7, kind: [formula, concept]}
  - title: Section C
    instructions: Attempt every question, choosing either (a) or (b) in each.
    marks: 35
    questions:
      - marks: 7
        kind: numerical
        either:
          - topic: [axial, impact, joints, materials]
            subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress, impact]
          - {topic: stress, subtopic: [stress-transformation, principal-stresses]}
      - {marks: 7, topic: unit-2, subtopic: shear-and-moment, diagrams: true, either: [{count: 2, kind: numerical}]}
      - marks: 7
        kind: numerical
        either:
          - {topic: bending, subtopic: [bending-stress, beam-design]}
          - {topic: torsion, subtopic: [shaft-stress, shaft-design, indeterminate-shafts]}
      - marks: 7
        kind: numerical
        either:
          - {topic: deflection, subtopic: [deflection-by-integration, deflection-by-superposition]}
          - {topic: columns, subtopic: [euler-buckling, real-columns]}
      - {marks: 7, kind: numerical, either: [{topic: springs}, {topic: vessels}]}
