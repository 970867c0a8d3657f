id: combined.bent-pipe
title: Stress resultants and surface stresses in a bent pipe loaded in three dimensions
level: 3
minutes: 25
draw:
  D: {choose: [50, 60, 70, 80, 90], unit: mm}
  d: {range: [0.7 * D, 0.86 * D], step: 2, unit: mm}
  a: {range: [300, 500], step: 25, unit: mm}
  b: {range: [200, 350], step: 25, unit: mm}
  P: {range: [1, 8], step: 0.25, unit: kN}
  Q: {range: [1, 8], step: 0.25, unit: kN}
  S: {range: [1, 6], step: 0.25, unit: kN}
valid: d < D
require: [a != b, "40 MPa < max(sigma_H, sigma_K) < 140 MPa", abs(sigma_H / sigma_K - 1) > 0.05, tau_H > 8 MPa]
statement: >
  A steel pipe of outside diameter {D=} and inside diameter {d=} is fixed at A. It runs {a=} along $x$ to B, and then
  {b=} along $z$ to C. Three forces act at C: {Q=} along $+x$, {P=} along $-y$ and {S=} along $-z$. On the cross-section
  at A, the point H is on top of the pipe (its $+y$ side) and K is on its $+z$ side, both on the outer surface. Include
  the shear stress due to the shear forces.
figure:
  size: [300, 190]
  space:
    points: {A: [0, 0, 0], B: [a, 0, 0], C: [a, 0, b]}
    rods: {through: [A, B, C], diameter: [D, null], bore: [d, null]}
    thickness: 24
    walls: A
    forces:
      - {at: C, value: [Q, "{Q=}"], along: x}
      - {at: C, value: [P, "{P=}"], along: -y}
      - {at: C, value: [-S, "{S=}"], along: z, length: 60}
    marks: [{at: A, side: y, label: H}, {at: A, side: z, label: K}]
    dimensions: [{from: A, to: B, label: "{a}", side: -z, gap: 60}, {from: B, to: C, label: "{b}", side: x, gap: 130}]
    names: [A, B, C]
steps:
  T:
    say: >
      Cut the pipe at A, and move the forces to the centre of the cut. There $Q$ is the normal force, and $P$ and $S$
      are
      the shear forces. Each brings its moments with it. Only $P$ has an arm about the pipe's axis, so the torque is
    figure:
      panels:
        - caption: Forces on the stub at A
          size: [70, 60]
          space:
            rods: {through: [[0, 0, 0], [1, 0, 0]], diameter: [D, null], bore: [d, null]}
            thickness: 34
            forces:
              - {at: [1, 0, 0], value: [1, $Q$], along: x}
              - {at: [1, 0, 0], value: [1, $P$], along: -y}
              - {at: [1, 0, 0], value: [1, $S$], along: -z}
        - caption: Couples on it
          size: [70, 60]
          space:
            rods: {through: [[0, 0, 0], [1, 0, 0]], diameter: [D, null], bore: [d, null]}
            thickness: 34
            axes: false
            moments:
              - {at: [1, 0, 0], value: [1, $T$], along: x}
              - {at: [1, 0, 0], value: [1, $M_y$], along: y}
              - {at: [1, 0, 0], value: [1, $M_z$], along: -z}
    is: P * b
    unit: N*m
  M_y: {say: "About $y$, both $Q$ and $S$ turn the same way, and stretch the side K", is: Q * b + S * a, unit: N*m}
  M_z: {say: "About $z$, only $P$ has an arm. It stretches the top, H", is: P * a, unit: N*m}
  A: {say: The area of the section, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  I: {say: Its second moment about a diameter, is: pi * (D**4 - d**4) / 64, unit: mm^4}
  sigma_H:
    say: "H is on the neutral axis for $M_y$, so only $Q$ and $M_z$ stretch it"
    is: Q / A + M_z * (D / 2) / I
    unit: MPa
  sigma_K: {say: K is on the neutral axis for $M_z$, is: Q / A + M_y * (D / 2) / I, unit: MPa}
  tau_T: {say: "The torque shears the whole surface equally, and $J = 2I$", is: T * (D / 2) / (2 * I), unit: MPa}
  A_y:
    say: >-
      A shear force gives $V A\bar y/(I t)$ at its neutral axis, where $t = D - d$. The first moment of half the ring is
    symbol: A\bar{y}
    is: (D**3 - d**3) / 12
    unit: mm^3
  tau_H:
    say: At H the torque shears along $+z$ and $S$ along $-z$, so they oppose. $P$ gives no shear at the top
    is: tau_T - S * A_y / (I * (D - d))
    unit: MPa
  tau_K:
    say: At K the torque and $P$ both shear along $-y$, so they add
    is: tau_T + P * A_y / (I * (D - d))
    unit: MPa
ask:
  T: {prompt: the torque at A, magnitude: true}
  M_y: {prompt: the bending moment at A about the $y$ axis, magnitude: true}
  M_z: {prompt: the bending moment at A about the $z$ axis, magnitude: true}
  sigma_H: {prompt: the normal stress along the pipe at H, marks: 2, positive: tension}
  sigma_K: {prompt: the normal stress along the pipe at K, positive: tension}
  tau_H: {prompt: the shear stress on the cross-section at H, marks: 2, magnitude: true}
  tau_K: {prompt: the shear stress on the cross-section at K, marks: 2, magnitude: true}
slips:
  arms-swapped:
    instead: {T: P * a, M_z: P * b}
    hint: The torque is the moment about the axis of AB, so its arm is the distance from that axis.
  axial-force-has-no-arm:
    instead: {M_y: S * a}
    hint: The force along $x$ does not act on the axis of AB, so it bends that length too.
  torsion-alone:
    instead: {tau_H: tau_T, tau_K: tau_T}
    hint: Each point is on the neutral axis for one shear force, where that force's shear stress is greatest.
  polar-moment:
    instead: {tau_T: 2 * tau_T}
    hint: Torsion uses the polar second moment, which is twice the second moment about a diameter.
us_edition:
  replace:
    A steel pipe: A steel pipe ({pipe.name})
  draw:
    pipe: {table: pipes, where: 2 in < pipe.d < 5 in, other: {name: not a stock size}}
    D: {is: pipe.d, unit: in}
    d: {is: pipe.bore, unit: in}
examples:
  - given: {D: 60 mm, d: 48 mm, a: 400 mm, b: 250 mm, P: 2 kN, Q: 3 kN, S: 1.5 kN}
    expect:
      T: 500 N*m
      M_y: 1350 N*m
      M_z: 800 N*m
      sigma_H: 66.846 MPa
      sigma_K: 110.78 MPa
      tau_H: 17.045 MPa
      tau_K: 23.866 MPa
  - given: {D: 80 mm, d: 56 mm, a: 475 mm, b: 300 mm, P: 3.75 kN, Q: 6.75 kN, S: 3.25 kN}
    expect: {T: 1125 N*m, M_y: 3568.75 N*m, M_z: 1781.25 N*m, sigma_H: 49.2666 MPa, sigma_K: 96.0638 MPa,
             tau_H: 12.2419 MPa, tau_K: 17.5931 MPa}
  - given: {D: 3.5 in, d: 2.75 in, a: 13 in, b: 11 in, P: 0.9 kip, Q: 0.4 kip, S: 0.9 kip}
    expect: {T: 825 lb*ft, M_y: 1341.67 lb*ft, M_z: 975 lb*ft, sigma_H: 4.59996 ksi, sigma_K: 6.28901 ksi,
             tau_H: 1.41587 ksi, tau_K: 2.38447 ksi}
