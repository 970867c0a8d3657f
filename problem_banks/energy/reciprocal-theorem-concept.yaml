id: energy.reciprocal-theorem-concept
kind: concept
title: Maxwell's reciprocal theorem
level: 2
minutes: 8
about: Maxwell's reciprocal theorem
question: State and prove Maxwell's reciprocal theorem. Say how it extends beyond forces, and give one use of it.
answer:
  - say: >-
      In a linearly elastic structure, the deflection at 1 due to a unit load at 2 equals that at 2 due to a unit load
      at 1, each measured along the load at that point.
    marks: 1
  - say: >-
      Applying $P_1$ and then $P_2$ does work
      $\frac{1}{2}P_1^2\delta_{11} + \frac{1}{2}P_2^2\delta_{22} + P_1 P_2\delta_{12}$.
    marks: 1
  - say: In the other order, the last term is $P_1 P_2\delta_{21}$.
    marks: 1
  - say: The stored energy does not depend on the order, so $\delta_{12} = \delta_{21}$.
    marks: 1
  - say: The theorem holds for couples and slopes too, and underlies influence lines.
    marks: 1
right:
  - say: A unit load at A deflects B as much as a unit load at B deflects A, along the loads' lines.
    why: This is Maxwell's theorem, which holds for any linearly elastic structure.
    group: a
  - say: The proof rests on the stored energy being independent of the order of loading.
    why: Equating the energies for the two orders leaves the two cross terms equal.
    group: b
  - say: The theorem holds for statically indeterminate structures that are linearly elastic.
    why: Its proof needs linearity, but not determinacy.
    group: c
  - say: The theorem can pair a rotation due to a force with a deflection due to a couple.
    why: It equates two amounts of work, and a couple works through a rotation.
    group: d
  - say: The theorem is the reason why the flexibility matrix of a linear structure is symmetric.
    why: Each term of that matrix is the movement at one point under a unit load at another.
    group: a
  - say: The theorem lets an influence line for deflection be found from the deflected shape under one load.
    why: The deflection at A under a load at any point equals that point's deflection under the load at A.
wrong:
  - say: A unit load at A deflects A as much as a unit load at B deflects B, along the loads' lines.
    why: The theorem concerns the cross deflections, not those under the loads.
    group: a
  - say: The theorem holds only if the structure is symmetrical about the two points.
    why: No symmetry is needed.
    group: [a, c]
  - say: The theorem still holds after part of the structure has yielded.
    why: It needs linear elasticity.
    group: [b, c]
  - say: A unit load at A always causes the same bending moment at B as a unit load at B causes at A.
    why: The theorem is about displacements; a cantilever shows that moments differ.
    group: d
  - say: In the proof, a load already in place does half its value times any further movement as work.
    why: It acts in full during that movement, so there is no half.
    group: b
  - say: The theorem can be applied to beams but not to trusses.
    why: It applies to any linearly elastic structure.
  - say: The two loads must act in parallel directions.
    why: Each may have any direction, the deflections being measured along them.
