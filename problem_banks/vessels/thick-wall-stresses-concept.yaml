id: vessels.thick-wall-stresses-concept
kind: concept
title: Thick elastic cylinder under internal pressure only
level: 2
minutes: 8
about: a thick elastic cylinder under internal pressure only
question: Describe, with a sketch, how the stresses vary through the wall of a thick cylinder under internal pressure.
answer:
  - say: >-
      By Lamé's equations, with tension positive, the hoop stress is $A + B/r^2$ and the radial stress is $A - B/r^2$.
    marks: 1
  - say: The hoop stress is tensile, greatest at the bore and least at the outside.
    marks: 1
  - say: The radial stress is compressive, running from $-p$ at the bore to zero at the outside.
    marks: 1
  - say: The sum of the two is the same at every radius.
    marks: 1
  - say: The sketch shows both curves, steepest at the bore.
    marks: 1
right:
  - say: The hoop tension is greatest at the bore and least at the outside.
    why: By Lamé's equations it is a constant plus a term in $1/r^2$.
    group: a
  - say: The radial stress is compressive at the bore and zero at the outside.
    why: At each surface it equals the pressure there, as a compression.
    group: b
  - say: With tension positive, the hoop and radial stresses have the same sum at every radius.
    why: Their terms in $1/r^2$ are equal and opposite.
    group: c
  - say: The hoop stress at the bore always exceeds the pressure, however thick the wall.
    why: It is the pressure times $(b^2 + a^2)/(b^2 - a^2)$ for radii $a$ and $b$, which is more than one.
    group: d
  - say: Doubling the pressure doubles every stress in the wall, since the response is linear.
    why: Both of Lamé's constants are proportional to the pressure.
  - say: The greatest shear stress in the wall occurs at the bore.
    why: The hoop tension and the radial compression are both greatest there.
wrong:
  - say: The hoop tension is greatest at the outside, where the circumference is longest.
    why: It is greatest at the bore.
    group: a
  - say: The radial stress is tensile, because the pressure pushes the wall outwards.
    why: The pressure squeezes the wall, so it is compressive.
    group: b
  - say: The hoop stress falls along a straight line from the bore to the outside.
    why: It follows $A + B/r^2$.
    group: c
  - say: A thick enough wall brings the hoop stress at the bore as near zero as is wished.
    why: It never falls below the pressure.
    group: d
  - say: The hoop stress is zero at the outside, since no pressure acts there.
    why: It is the radial stress that is zero there.
    group: [a, b]
