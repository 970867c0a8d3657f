id: beams.function-load
title: Shear force and bending moment under a parabolic or cubic load, by integration
level: 3
minutes: 17
draw:
  L: {range: [3, 10], step: 0.25, unit: m}
  w_0: {range: [6, 48], step: 1, unit: kN/m}
  n: {choose: [2, 3]}
valid: [n > 0, w_0 > 0]
statement: >
  A beam AB is simply supported over a span {L=}. At a distance $x$ from A it carries a downward load of intensity
  $w = w_0 (x/L)^n$, where {w_0=} and {n=}. Ignore the beam's weight.
  {if asked.V}Shear force is positive when the net force to the left of the section is upward.{end}
figure:
  alt: A simple span AB of {L}, under a load that curves up from zero at A to {w_0} at B.
  draw:
    - beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}}
    - &curve {curve: {x: L * t, y: L * (0.011 + 0.2 * t**n), stroke: thin}}
    - &arrows
      repeat:
        count: 12
        draw:
          - line:
              through: [[L * (1 - i / 20), L * (0.011 + 0.2 * (1 - i / 20)**n)], [L * (1 - i / 20), 0, 0, 5]]
              arrow: end
              stroke: thin
    - text: {at: [L, 0.211 * L], label: "{w_0=}", side: above}
steps:
  W:
    say: Replace the supports by their reactions. The whole load $W$ is the area under the curve
    figure:
      draw: [beam: {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, reactions: names}, *curve, *arrows]
    show: W = \int_0^L w \, dx
    is: w_0 * L / (n + 1)
    unit: kN
  R_B:
    say: Take moments about A, where each strip of load $w \, dx$ has the arm $x$
    show: R_B L = \int_0^L w x \, dx
    is: w_0 * L / (n + 2)
    unit: kN
  R_A: {say: The vertical forces balance, is: W - R_B, unit: kN}
  V:
    of: {x: m}
    say: A slice of the beam balances if $dV/dx = -w$. Integrate from A, where the shear force is $R_A$
    is: R_A - W * (x / L)**(n + 1)
    unit: kN
  M:
    of: {x: m}
    say: Its moments balance if $dM/dx = V$. Integrate again from A, where the moment is zero
    is: R_A * x - W * L * (x / L)**(n + 2) / (n + 2)
    unit: kN*m
  x_0:
    say: The moment is greatest where the shear force is zero
    is: L * (R_A / W)**(1 / (n + 1))
    unit: m
  M_max: {say: Put this in the moment, is: M(x_0), unit: kN*m}
solution_figures:
  layout: column
  panels:
    - size: [300, 100]
      plot: {from: 0, to: L, x: {label: $x$, unit: m}, y: {label: $V$, unit: kN}, curves: {is: V(x), fill: light}}
    - size: [300, 100]
      plot:
        {from: 0, to: L, x: {label: $x$, unit: m}, y: {label: $M$, unit: kN*m}, curves: {is: M(x), fill: light},
         marks: [{at: [x_0, M_max], label: "{M_max}"}]}
ask:
  R_B: {prompt: the reaction at B, marks: 1.5, positive: up}
  R_A: {prompt: the reaction at A, marks: 1.5, positive: up}
  V:
    prompt: the shear force
    between: [0, L]
    convention: ''
  M: {prompt: the bending moment, between: [0, L], positive: sagging}
  x_0: {prompt: the distance from A to the section of greatest bending moment, marks: 1.5}
  M_max: {prompt: the greatest bending moment, marks: 1.5, positive: sagging}
slips:
  taken-as-triangle:
    instead: {n: 1}
    hint: The load is curved, so it has neither the area nor the centroid of a triangle. Integrate it.
  at-the-resultant:
    instead: {x_0: L * (n + 1) / (n + 2)}
    hint: That is where the load's resultant acts. The moment is greatest where the shear force is zero.
  at-mid-span: {instead: {x_0: L / 2}, hint: "The load is not symmetrical, so find where the shear force is zero."}
examples:
  - given: {L: 6 m, w_0: 24 kN/m, n: 3}
    expect: {R_B: 28.8003 kN, R_A: 7.20013 kN, V: 7.20009 - 0.0277781x^4, M: 7.2001x - 0.00555564x^5, x_0: 4.01244 m,
             M_max: 23.112 kN*m}
  - given: {L: 6.5 m, w_0: 37 kN/m, n: 2}
    expect: {R_B: 60.125 kN, R_A: 20.0417 kN, V: 20.0417 - 0.291913x^3, M: 20.0417x - 0.0729783x^4, x_0: 4.09474 m,
             M_max: 61.5491 kN*m}
  # An expected formula is in kN and m, whatever the units of the givens.
  - given: {L: 17 ft, w_0: 2.1 kip/ft, n: 2}
    expect: {R_B: 8.925 kip, R_A: 2.975 kip, V: 13.2335 - 0.380489x^3, M: 13.2335x - 0.0951222x^4, x_0: 10.7093 ft,
             M_max: 23.8952 kip*ft}
