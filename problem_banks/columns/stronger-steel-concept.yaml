id: columns.stronger-steel-concept
kind: concept
title: Strengthening a slender strut
level: 1
minutes: 3
about: raising the elastic buckling load of a slender steel strut
question: >-
  Will a steel of higher yield strength raise the buckling load of a slender strut? Why? Give one change that will.
answer:
  - say: >-
      No. Elastic buckling depends on Young's modulus, which is nearly the same for all steels, and not on the strength.
    marks: 1
  - say: Shorten or brace the strut, fix its ends, or spread its area farther from the axis, as in a tube.
    marks: 1
right:
  - say: A steel of higher yield strength buckles at nearly the same load.
    why: All steels have nearly the same Young's modulus.
    group: a
  - say: A tube carries more than a solid round bar of the same area and length.
    why: Its second moment of area is greater.
    group: b
  - say: Bracing a pinned strut at mid-length, in every direction, quadruples the load.
    why: The length that buckles is halved.
    group: c
  - say: Fixing the ends against rotation raises the load.
    why: It shortens the effective length.
    group: d
  - say: Doubling the least second moment of area doubles the load.
    why: Euler's load is proportional to it.
    group: b
wrong:
  - say: Doubling the yield strength of the steel nearly doubles the load.
    why: The strength does not enter Euler's formula.
    group: a
  - say: Struts of equal area and length buckle at the same load, whatever their sections.
    why: The least second moment of area decides.
    group: b
  - say: Halving the length of the strut doubles the load.
    why: The load is four times as great.
    group: c
  - say: Pinned ends give a higher load than ends that are fixed against rotation.
    why: Fixed ends give four times the load.
    group: d
  - say: Doubling the diameter of a solid round strut quadruples the load.
    why: The load is sixteen times as great.
