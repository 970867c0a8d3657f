id: columns.slenderness-concept
kind: concept
title: Slenderness ratio and equivalent length
level: 2
minutes: 8
about: slenderness ratio and equivalent length
question: >-
  Define slenderness ratio and explain its importance. What is the equivalent length of a column, and what is it for the
  usual end conditions?
answer:
  - say: The slenderness ratio is the (effective) length over the least radius of gyration.
    marks: 1
  - say: >-
      The higher it is, the lower the buckling stress; it separates crushing from buckling and picks out the weak axis.
    marks: 1
  - say: >-
      The equivalent length is that of a pinned column with the same buckling load: the distance between points of
      inflexion.
    marks: 1
  - say: >-
      It is $L$ for pinned ends, $L/2$ for fixed ends, about $0.7L$ for one fixed and one pinned, and $2L$ for one fixed
      and one free.
    marks: 2
right:
  - say: Doubling the slenderness ratio cuts Euler's buckling stress to a quarter.
    why: That stress is $\pi^2 E/\lambda^2$.
    group: a
  - say: The equivalent length is that of a pinned column with the same buckling load.
    why: It is the length of one half wave of the buckled shape.
    group: b
  - say: A column fixed at its base and free at its top has an equivalent length of $2L$.
    why: Its buckled shape is half of that of a pinned column.
    group: c
  - say: A column tends to buckle about the axis for which its effective slenderness is greatest.
    why: That axis has the lowest Euler stress.
    group: d
  - say: Slenderness has no unit, since the radius of gyration is itself a length.
    why: It is one length divided by another.
wrong:
  - say: Euler's buckling stress is inversely proportional to the slenderness ratio.
    why: It varies inversely as its square.
    group: a
  - say: A column fixed at both ends, with no sway, has an equivalent length of $2L$.
    why: It is $L/2$.
    group: c
  - say: The equivalent length of a column can never exceed its actual length.
    why: A fixed-free column has $2L$.
    group: [b, c]
  - say: Fixing both ends of a slender pinned column, with no sway, doubles its Euler load.
    why: The equivalent length halves, so the load is four times as large.
  - say: Columns of very low slenderness fail by elastic buckling rather than by crushing.
    why: Stocky columns crush; slender ones buckle.
    group: d
