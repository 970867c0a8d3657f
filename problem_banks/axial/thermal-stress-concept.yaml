id: axial.thermal-stress-concept
kind: concept
title: Thermal strain and thermal stress
level: 1
minutes: 3
about: thermal strain and thermal stress
question: What are thermal strain and thermal stress? Give an expression for each.
answer:
  - say: A temperature change $\Delta T$ gives a free bar a strain $\alpha\,\Delta T$ and no stress.
    marks: 1
  - say: >-
      Stress arises when that strain is prevented. Full restraint gives $E\alpha\,\Delta T$, compressive on heating and
      tensile on cooling.
    marks: 1
right:
  - say: A uniform steel bar that is heated evenly and is free to expand has no stress.
    why: Stress arises only when expansion is prevented.
    group: a
  - say: A steel bar held between rigid walls goes into compression when it is heated.
    why: The walls must push to stop it from growing.
    group: b
  - say: The thermal stress in a fully restrained uniform bar does not depend on its length.
    why: The prevented strain is $\alpha\,\Delta T$ for any length.
    group: c
  - say: Supports that give a little reduce the thermal stress below $E\alpha\,\Delta T$.
    why: Less of the expansion is then prevented.
  - say: Bonded bars of steel and copper are stressed by heating, because they expand unequally.
    why: The bond holds the copper back and pulls the steel out.
wrong:
  - say: A free bar that is heated evenly has a stress equal to $E$ times its thermal strain.
    why: Free expansion causes no stress.
    group: a
  - say: A steel bar fixed at both ends goes into compression when it is cooled.
    why: It is kept from shrinking, so it is in tension.
    group: b
  - say: Doubling the length of a fully restrained uniform bar doubles its thermal stress.
    why: The stress $E\alpha\,\Delta T$ is independent of length.
    group: c
  - say: Doubling the area of a fully restrained uniform bar halves its thermal stress.
    why: The force doubles and the stress is unchanged.
    group: c
  - say: Heating a member of a pin-jointed, statically determinate truss usually stresses it.
    why: The joints move to let it expand, so no stress arises.
