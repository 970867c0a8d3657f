id: springs.stiffness-concept
kind: concept
title: Stiffness of a spring
level: 1
minutes: 3
about: the stiffness of a spring
question: Define the stiffness of a spring and give its unit.
answer:
  - say: It is the load per unit deflection, $k = W/\delta$, the slope of the load-deflection line.
    marks: 1
  - say: Its unit is N/m or N/mm.
    marks: 1
right:
  - say: Stiffness is the slope of the graph of load against deflection.
    why: It is the load needed for each unit of deflection.
    group: a
  - say: Cutting a helical spring in half doubles the stiffness of each piece.
    why: Stiffness is inversely proportional to the number of turns.
    group: b
  - say: Two springs side by side that deflect equally have the sum of their stiffnesses.
    why: At a common deflection their loads add.
    group: c
  - say: Doubling the wire diameter alone makes a close-coiled spring 16 times as stiff.
    why: The stiffness $Gd^4/(8D^3n)$ goes with the fourth power of $d$.
    group: d
  - say: Hardening a steel spring barely alters its stiffness, since the moduli hardly change.
    why: Stiffness depends on the moduli and the shape, and not on the strength.
wrong:
  - say: Stiffness is the deflection that is produced by a unit load.
    why: That is the flexibility, its reciprocal.
    group: a
  - say: Adding more coils of the same size makes a helical spring stiffer.
    why: More coils give more deflection, so it is softer.
    group: b
  - say: Two springs joined end to end have the sum of their stiffnesses.
    why: In series it is the flexibilities that add.
    group: c
  - say: The stiffness of a linear spring doubles when the load on it is doubled.
    why: The deflection doubles and the stiffness is unchanged.
    group: a
  - say: Winding the same number of turns to a larger coil diameter makes a spring stiffer.
    why: The stiffness varies as $1/D^3$.
    group: d
  - say: The stiffer of two springs must also be the one that can carry the greater load without yielding.
    why: Stiffness and strength depend differently on the dimensions and the material.
us_edition:
  replace:
    N/m or N/mm: lb/in or lb/ft
