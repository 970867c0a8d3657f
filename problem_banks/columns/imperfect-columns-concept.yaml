id: columns.imperfect-columns-concept
kind: concept
title: Eccentric loads, initial curvature and column design curves
subtopic: real-columns
level: 2
minutes: 7
about: slender columns that are bowed or loaded off their axis
question: How does a slender column with an initial bow or an eccentric load behave differently from Euler's ideal one?
answer:
  - It bends from the start of loading, with no sudden buckling.
  - say: The deflection adds to the load's lever arm, so deflection and stress grow faster than the load.
    marks: 2
  - say: It yields below the Euler load, so the factor of safety is applied to the load and not to the stress.
    marks: 2
right:
  - say: A bowed strut deflects further as soon as any thrust is applied.
    why: The thrust has a lever arm from the start.
    group: start
  - say: Doubling an eccentric thrust more than doubles the greatest stress.
    why: The lever arm grows with the load.
    group: linear
  - say: At half its Euler load, a strut's initial sine-wave bow is doubled.
    why: The bow is divided by $1 - P/P_{\text{cr}}$.
    group: [start, linear]
  - say: For a very short column, the secant formula reduces to direct stress plus simple bending.
    why: The deflection is negligible, and the secant tends to 1.
  - say: Real steel columns fall furthest below the ideal failure loads at middling slenderness.
    why: Yield and buckling come at about the same load there, and each hastens the other.
    group: curve
wrong:
  - say: An eccentrically loaded column stays straight until the Euler load is reached.
    why: The end moments bend it from the start.
    group: start
  - say: In the secant formula, the greatest stress is proportional to the load.
    why: The load also appears inside the secant.
    group: linear
  - say: A small initial bow raises the load at which a strut first yields.
    why: It adds bending stress, and so lowers that load.
  - say: Johnson's parabola is meant for columns that are too slender for Euler's formula.
    why: It is for those that are too stocky.
    group: curve
  - say: With equal end eccentricities on one side, a pinned column's moment is greatest at its ends.
    why: It is greatest at mid-height, where the deflection adds most to the lever arm.
  - say: The stress given by the secant formula does not depend on Young's modulus.
    why: A less stiff column deflects more, which raises the moment.
