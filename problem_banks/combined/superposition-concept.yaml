id: combined.superposition-concept
kind: concept
title: Adding stresses under combined loading
subtopic: combined-loading
level: 2
minutes: 4
apart_from: [axial.superposition-concept]
about: finding the stresses at a point under combined loading
question: >-
  Outline how the stresses at a point of a member under combined loading are found, and state when the method holds.
answer:
  - say: >-
      Cut the member, find the resultants, find the stress from each at the point, and add like components with their
      signs.
    marks: 1
  - say: >-
      The material must be linearly elastic and the deflections small, and the point must be away from loads and sudden
      changes of section.
    marks: 1
right:
  - say: Axial and bending stresses on a cross-section add, each with its sign.
    why: Both are normal stresses on the same plane.
    group: a
  - say: Stresses from separate loads can be added only while the material is linearly elastic.
    why: After yield, stress is no longer proportional to load.
    group: b
  - say: An axial force off the centroid acts as a central force together with a couple.
    why: Moving a force to a parallel line adds its moment.
    group: c
  - say: Stress components are added first, and principal stresses are found afterwards.
    why: Components on the same planes add; principal stresses of different loads act on different planes.
    group: d
  - say: An axial force moves the line of zero stress in a bent bar away from the centroid.
    why: Its uniform stress is cancelled only where the bending stress is equal and opposite.
    group: e
wrong:
  - say: A bending stress and a torsional shear stress add as plain numbers.
    why: One is normal and one is shear; they are combined by Mohr's circle.
    group: a
  - say: Stresses from separate loads can still be added after the section has yielded.
    why: Superposition needs stress to be proportional to load.
    group: b
  - say: An axial force gives a uniform stress wherever on the section it acts.
    why: Off the centroid it bends the member too.
    group: c
  - say: Principal stresses are found for each load first, and are added afterwards.
    why: They act on different planes, so they cannot be added.
    group: d
  - say: With bending and an axial force, the stress at the centroid is always zero.
    why: There the bending stress is zero, but the axial stress remains.
    group: e
