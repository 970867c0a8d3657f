id: beams.determinacy-concept
kind: concept
title: Statically determinate beams
level: 1
minutes: 3
about: whether a beam under transverse loads is statically determinate
question: When is a beam statically determinate? Give one example of a beam that is, and one of a beam that is not.
answer:
  - say: It is determinate when the equations of equilibrium alone give all its reactions.
    marks: 1
  - say: A cantilever or a simply supported beam is; a propped cantilever, a fixed beam or a continuous beam is not.
    marks: 1
right:
  - say: A beam on a pin and a roller is determinate, even if it overhangs.
    why: An overhang adds no reaction.
    group: a
  - say: A cantilever with a prop at its tip has one redundant reaction.
    why: It has one more reaction than equilibrium can give.
    group: b
  - say: The reactions of a determinate beam do not depend on its stiffness.
    why: Equilibrium alone fixes them.
    group: c
  - say: A small settlement of a support causes no stress in a determinate beam.
    why: The beam follows it as a rigid body.
  - say: A beam that is built in at both ends is indeterminate.
    why: It has more reactions than equilibrium can give.
wrong:
  - say: An overhang makes a beam on a pin and a roller indeterminate.
    why: The number of reactions is unchanged.
    group: a
  - say: A cantilever with a prop at its tip can be solved by equilibrium alone.
    why: A condition on the deflection is needed as well.
    group: b
  - say: Young's modulus is needed to find the reactions of a determinate beam.
    why: Equilibrium is enough.
    group: c
  - say: Adding more loads makes a determinate beam indeterminate.
    why: Determinacy depends on the supports.
  - say: A moment equation at a third point gives one more independent condition.
    why: It repeats what the others say.
