id: joints.flange-coupling
title: Shear stress and number of bolts in a flange coupling
level: 2
minutes: 9
draw:
  n: {choose: [4, 6, 8]}
  d: {choose: [10, 12, 16, 20], unit: mm}
  D: {range: [9 * d, 14 * d], step: 10, unit: mm}
  T: {range: [8 MPa * n * D * d**2, 24 MPa * n * D * d**2], step: 0.1, unit: kN*m}
  tau_allow: {range: [40, 70], step: 5, unit: MPa}
  T_2: {range: [1.5 * T, 2.5 * T], step: 0.2, unit: kN*m}
require: [0.5 * tau_allow < tau < 0.92 * tau_allow, n < n_2 <= 12, 0.15 < n_2 - n_exact < 0.85]
statement: >
  Two shafts are joined by a flange coupling. Its {n} fitted bolts, each of diameter {d=}, are evenly spaced on a circle
  of diameter {D=}. The coupling carries a torque {T=}. Ignore friction between the flanges.
figure:
  size: [160, 160]
  bolt_circle: {diameter: D, count: n, bolt: d, shaft: [0.4 * D, null]}
steps:
  F:
    say: >-
      Cut the $n$ bolts between the flanges. Each carries the same force $F$ along the circle, half a diameter from the
      axis
    figure:
      size: [120, 120]
      draw:
        - bolt_circle: {diameter: [D, null], count: n, bolt: [d, null]}
        - moment: {value: [1, $T$], radius: 14}
        - force: {at: [0, D / 2], value: [1, $F$], angle: 180 deg, length: 34}
        - repeat:
            count: n - 1
            draw:
              - force:
                  at: {from: [0, 0], length: D / 2, angle: 90 deg + (i + 1) * 360 deg / n}
                  angle: 180 deg + (i + 1) * 360 deg / n
                  length: 34
    from: T = n * F * D / 2
    is: 2 * T / (n * D)
    unit: kN
  A: {say: "Each bolt is in single shear, on its cross-section", is: pi * d**2 / 4, unit: mm^2}
  tau: {say: The average shear stress is the force over that area, is: F / A, unit: MPa}
  n_exact:
    say: >-
      At the allowable stress each bolt carries a torque of $\tau_{allow} A D/2$. The new torque $T_2$ needs this many
    is: 2 * T_2 / (tau_allow * A * D)
  n_2: {say: Round up to a whole number of bolts, is: ceil(n_exact)}
ask:
  F: {prompt: the shear force on each bolt, marks: 2, magnitude: true}
  tau: {prompt: the average shear stress in the bolts, magnitude: true}
  n_2:
    prompt: the least number of such bolts on the same circle that can carry {T_2=} at an allowable stress {tau_allow=}
    marks: 2
    tolerance: exact
slips:
  diameter-as-arm:
    instead: {F: F / 2, n_exact: n_exact / 2}
    hint: Each bolt's arm is the radius of the bolt circle, not its diameter.
  one-bolt:
    instead: {F: 2 * T / D}
    hint: All the bolts share the torque.
  rounded-down:
    instead: {n_2: floor(n_exact)}
    hint: With the number rounded down the bolts would be overstressed.
examples:
  - given: {n: 6, d: 12 mm, D: 140 mm, T: 2 kN*m, tau_allow: 50 MPa, T_2: 3.4 kN*m}
    expect: {F: 4.7619 kN, tau: 42.104 MPa, n_2: 9}
  - given: {n: 8, d: 16 mm, D: 220 mm, T: 6.3 kN*m, tau_allow: 55 MPa, T_2: 10.4 kN*m}
    expect: {F: 7.15909 kN, tau: 35.6064 MPa, n_2: 9}
  - given: {n: 8, d: 0.375 in, D: 5 in, T: 1.4 kip*ft, tau_allow: 10 ksi, T_2: 2.2 kip*ft}
    expect: {F: 0.84 kip, tau: 7.60548 ksi, n_2: 10}
