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
   non-circular-torsion, open-coiled-springs, unsymmetrical-bending, beams.continuous-beam-concept,
   bending.strongest-beam-from-log, bending.strongest-beam-from-log-formula, columns.design-curve, columns.initial-bow,
   columns.initial-bow-formula, columns.secant, deflection.elastic-prop, deflection.elastic-prop-formula,
   deflection.support-settlement, impact.weight-on-beam, impact.weight-on-beam-formula, springs.square-wire,
   stress.absolute-shear, stress.block-diagonal, stress.brittle-coulomb-mohr, stress.energy-density-concept,
   stress.energy-density-from-strain, stress.energy-density-from-stress, stress.energy-from-strain-formula,
   stress.energy-from-stress-formula, stress.equilibrium-equations-concept, stress.generalised-hookes-law-concept,
   stress.greatest-shear-concept, stress.rotated-element, stress.shear-in-anisotropic-material-concept,
   stress.stress-from-strain, stress.stress-tensor-concept, vessels.autofrettage-concept]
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
      - kind: numerical
        parts:
          - marks: 7
            topic: [axial, impact]
            subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress, impact]
          - {marks: 7, topic: stress, subtopic: [stress-transformation, principal-stresses]}
      - kind: numerical
        parts:
          - {marks: 8, topic: beams, subtopic: shear-and-moment, diagrams: true}
          - {marks: 6, topic: bending}
      - parts:
          - {marks: 6, topic: [stress-and-strain, bending], kind: formula}
          - {marks: 8, topic: bending, subtopic: [bending-stress, beam-design], kind: numerical}
      - topic: deflection
        parts:
          - {marks: 6, kind: formula}
          - {marks: 8, subtopic: deflection-by-integration, kind: numerical}
      - topic: torsion
        parts:
          - {marks: 7, subtopic: [shaft-stress, shaft-design, indeterminate-shafts], kind: numerical}
          - {marks: 7, kind: [formula, numerical]}
      - kind: numerical
        parts:
          - {marks: 7, topic: columns, subtopic: [euler-buckling, real-columns]}
          - {marks: 7, topic: springs}
      - {topic: cylinders, parts: [{marks: 8, kind: [formula, numerical]}, {marks: 6, kind: numerical}]}
