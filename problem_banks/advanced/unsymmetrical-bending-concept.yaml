id: advanced.unsymmetrical-bending-concept
kind: concept
title: Unsymmetrical bending
level: 3
minutes: 8
us_edition: true
about: unsymmetrical bending
question: >-
  When is bending unsymmetrical? Give two examples, and say where the neutral axis then lies, with the formula for its
  angle.
answer:
  - say: Bending is unsymmetrical when the moment is not about a principal centroidal axis.
    marks: 1
  - say: Examples are a skew load on a symmetrical section, and a load parallel to a leg of an angle.
    marks: 1
  - say: The neutral axis passes through the centroid, but is not square to the plane of loading.
    marks: 1
  - say: >-
      With the moment vector at $\alpha$ to the principal axis $z$, the neutral axis is at $\beta$ to it, where
      $\tan\beta = (I_z/I_y)\tan\alpha$.
    marks: 1
  - say: So it swings from the moment vector towards the axis of least second moment.
    marks: 1
right:
  - say: Bending is unsymmetrical when the moment is not about a principal axis.
    why: The moment then has a component about each principal axis, and the beam bends about both.
    group: a
  - say: With no axial force, the neutral axis still passes through the centroid.
    why: The stresses sum to zero only if the first moment of area about the neutral axis is zero.
    group: b
  - say: The neutral axis swings from the moment vector towards the axis of least second moment.
    why: The beam bends more readily about its weak axis, so that component of curvature is magnified.
    group: c
  - say: The stress can be found by adding the effects of the moments about the two principal axes.
    why: Each component gives simple bending, and elastic stresses can be superposed.
    group: d
  - say: The greatest stress is always at the point farthest from the neutral axis.
    why: The stress is proportional to the distance from that axis.
wrong:
  - say: A section with two axes of symmetry can never be in unsymmetrical bending.
    why: A skew load on a rectangle bends it unsymmetrically.
    group: a
  - say: The neutral axis is always at right angles to the plane of loading.
    why: That is so only for bending about a principal axis.
    group: c
  - say: A skew moment alone shifts the neutral axis away from the centroid.
    why: It turns the axis about the centroid.
    group: b
  - say: An angle cantilever loaded parallel to one leg deflects only along the load.
    why: It deflects square to the neutral axis, and so sideways too.
    group: c
  - say: The moment may be split along any perpendicular centroidal axes and $My/I$ used for each.
    why: The axes must be principal.
    group: d
  - say: Tilting the load slightly on a deep, narrow beam usually has little effect on its peak stress.
    why: The small component about the weak axis raises the stress sharply.
