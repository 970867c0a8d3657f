id: columns.buckling-concept
kind: concept
title: Buckling of columns
level: 1
minutes: 3
us_edition: true
about: the buckling of columns
question: What is meant by the buckling of a column, and what governs it?
answer:
  - say: 'It is the sudden sideways bending of a slender member in compression: a loss of stability.'
    marks: 1
  - say: It is governed by stiffness and length, and can happen well below the yield stress.
    marks: 1
right:
  - say: A slender column can buckle while its stress is well below the yield stress.
    why: Euler's stress falls as the square of the slenderness, and can be very small.
    group: a
  - say: Elastic buckling is governed by stiffness and length rather than by strength.
    why: Euler's load, $\pi^2 EI/L^2$, holds no strength.
    group: b
  - say: A brace that stops sideways movement at mid-height raises a pinned column's buckling load.
    why: It halves the length that can buckle in its plane.
    group: c
  - say: A steel tube resists overall buckling better than a steel rod of equal area and length.
    why: Its material lies further from the axis, so its second moment is greater.
    group: d
  - say: Buckling is a loss of stability of the straight form.
    why: Above the critical load, a small sideways disturbance grows instead of dying away.
wrong:
  - say: A column begins to buckle only after its material has started to yield.
    why: Slender columns buckle elastically.
    group: [a, b]
  - say: A column cannot buckle unless a sideways load is applied to it.
    why: Axial compression alone makes the straight form unstable.
  - say: A flat strip in compression buckles by bending about its stronger axis.
    why: It bends about the axis of least second moment.
    group: d
  - say: A slender bar buckles under an axial pull just as it does under a push.
    why: Tension straightens a bar.
  - say: Two columns of one section and material buckle at the same load, whatever their lengths.
    why: The longer buckles at a lower load.
    group: [b, c]
  - say: Using a steel of higher yield stress can greatly raise the load at which a very slender column buckles.
    why: That load depends on $E$, which is much the same for all steels.
    group: b
