id: deflection.redundant-beams-concept
kind: concept
title: Statically indeterminate beams by superposition
subtopic: indeterminate-beams
level: 2
minutes: 7
apart_from: [axial.limits-of-superposition-concept]
about: solving statically indeterminate beams by superposition
question: Describe how superposition gives the reactions of a statically indeterminate beam.
answer:
  - Remove enough restraints to leave a stable, determinate beam. Their reactions are the redundants.
  - say: Find the movement at each removed restraint due to the loads, and due to each redundant.
    marks: 2
  - say: Set each sum equal to the real movement of that support, solve, and find the other reactions by statics.
    marks: 2
right:
  - say: Each redundant reaction needs one equation of compatibility.
    why: Equilibrium is short of one equation for each.
    group: count
  - say: The wall moment of a propped cantilever may be chosen as its redundant.
    why: Releasing it leaves a simple beam, whose slope at that end must be brought back to zero.
    group: choice
  - say: A springy prop under a loaded cantilever carries less than a rigid one.
    why: It gives way, so it undoes only part of the free deflection.
    group: spring
  - say: The moments caused by a given settlement are proportional to the beam's $EI$.
    why: The shape is imposed, and the moment is $EI$ times its curvature.
    group: settle
  - say: On rigid, level supports, the reactions of a uniform beam do not depend on its $EI$.
    why: It divides every term of the equations of compatibility, and cancels.
    group: rigid
wrong:
  - say: Taking moments about one more point supplies the missing equation.
    why: That equation follows from the others, and adds nothing.
    group: count
  - say: The final reactions depend on which of them is chosen as the redundant.
    why: Every valid choice describes the same beam.
    group: choice
  - say: The deflection at an elastic prop is set to zero, as at a rigid one.
    why: It is set equal to the prop's own change of length.
    group: spring
  - say: A stiffer fixed beam suffers smaller moments from a given settlement.
    why: It takes larger moments to bend it by the same amount.
    group: settle
  - say: On rigid, level supports, doubling a uniform beam's $E$ doubles the force in its prop.
    why: Both deflections halve, and the force is unchanged.
    group: rigid
  - say: The method still holds after part of the beam has yielded.
    why: Effects can be added only while the response is linear.
