id: deflection.differential-equation-concept
kind: concept
title: Differential equation of the deflection curve
level: 2
minutes: 11
about: the differential equation of the deflection curve
question: Obtain the differential equation of the deflection curve of a beam, stating the assumptions.
answer:
  - say: Sketch an element $ds$ of the bent axis, with radius $R$ and tangent at an angle $\psi$; then $ds = R\,d\psi$.
    marks: 1
  - say: The slope is $\tan\psi = dy/dx$, and $ds/dx = \sec\psi$.
    marks: 1
  - say: >-
      Differentiating gives $\sec^2\psi\,\frac{d\psi}{dx} = \frac{d^2y}{dx^2}$, so
      $\frac{1}{R} = \frac{d^2y/dx^2}{(1 + (dy/dx)^2)^{3/2}}$.
    marks: 2
  - say: Slopes are small, so $(dy/dx)^2$ is negligible compared with 1 and $1/R = d^2y/dx^2$.
    marks: 1
  - say: For a linearly elastic beam, neglecting shear deformation, the bending equation gives $1/R = M/(EI)$.
    marks: 1
  - say: Hence $EI\,\frac{d^2y}{dx^2} = M$, with $y$ upward and sagging positive.
    marks: 1
right:
  - say: The curvature is taken as $d^2y/dx^2$ because the square of the slope is negligible.
    why: The exact curvature has the divisor $(1 + y'^2)^{3/2}$, which is then 1.
    group: a
  - say: The usual equation leaves out the deflection caused by shear strain.
    why: It counts only the curvature caused by the bending moment.
  - say: The sign in $EI\,d^2y/dx^2 = \pm M$ depends on the conventions chosen.
    why: It reverses if $y$ is measured the other way, or if hogging is called positive.
  - say: Integrating the equation twice brings in two constants, fixed by the supports.
    why: It is of the second order, so it needs two conditions on slope or deflection.
    group: d
  - say: The equation is linear, so the deflections due to separate loads can be added.
    why: The sum of two solutions is the solution for the sum of their moments.
wrong:
  - say: The curvature equals $d^2y/dx^2$ exactly, however steep the slope may be.
    why: The exact curvature has $(1 + (dy/dx)^2)^{3/2}$ in its denominator.
    group: a
  - say: For small deflections the radius of curvature itself is equal to $d^2y/dx^2$.
    why: That is the curvature, $1/R$.
    group: a
  - say: The equation still holds at sections where the beam has yielded.
    why: It rests on Hooke's law through $M = EI/R$.
  - say: The constants of integration are zero for every simply supported beam.
    why: With the origin at a support, one of them is $EI$ times the end slope.
    group: d
  - say: The equation cannot be used if the second moment of area varies along the beam.
    why: It can, with $I$ kept inside the integral.
