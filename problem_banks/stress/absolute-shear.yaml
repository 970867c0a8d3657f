id: stress.absolute-shear
title: In-plane and absolute maximum shear stress by three Mohr's circles
level: 2
minutes: 11
draw:
  sigma_x: {range: [50, 180], step: 5, unit: MPa, signed: true}
  size_y: {range: [30, 140], step: 5, unit: MPa, hidden: true}
  sigma_y: sign(sigma_x) * size_y
  tau_xy: {range: [10, 60], step: 5, unit: MPa, signed: true}
require: [sigma_1 * sigma_2 > 0 MPa * 1 MPa, "min(abs(sigma_1), abs(sigma_2)) > 15 MPa", R > 1.1 * abs(tau_xy)]
statement: >
  A point on the free surface of a part is in plane stress, with {sigma_x=}, {sigma_y=} and {tau_xy=}. Tension is
  positive.
figure:
  element: {sx: sigma_x, sy: sigma_y, txy: tau_xy}
steps:
  C: {say: The centre of Mohr's circle for the plane, is: (sigma_x + sigma_y) / 2, unit: MPa}
  R:
    say: Its radius is the greatest shear stress in the plane
    is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
    unit: MPa
  sigma_1: {say: The principal stresses in the plane are one radius to each side of the centre, is: C + R, unit: MPa}
  sigma_2: {say: The smaller is, is: C - R, also: 2 * C - sigma_1, unit: MPa}
  tau_abs:
    say: >
      The free surface is a principal plane too, with no stress. Each pair of the three principal stresses has a circle,
      and the greatest shear stress is the radius of the largest.
      {if sigma_2 > 0}The other two are tensile, so that circle runs from zero to $\sigma_1${elif sigma_1 < 0}The
      other two are compressive, so that circle runs from $\sigma_2$ to zero. The figure
      numbers all three from the greatest, which here is the zero{else}The zero lies between the other two, so that is
      the circle for the plane{end}
    show:
      - '\sigma_z = 0'
      - '\tau_{\text{abs}} = \frac{\sigma_{\text{max}} - \sigma_{\text{min}}}{2}'
    figure: {mohr3: {principals: [sigma_1, sigma_2, 0]}}
    is: sigma_1 / 2 if sigma_2 > 0 else (-sigma_2 / 2 if sigma_1 < 0 else R)
    unit: MPa
ask:
  R: {prompt: the greatest in-plane shear stress, marks: 2, magnitude: true}
  sigma_1: {prompt: the algebraically greater in-plane principal stress, positive: tension}
  sigma_2: {prompt: the algebraically smaller in-plane principal stress, positive: tension}
  tau_abs: {prompt: "the absolute maximum shear stress, on any plane through the point", marks: 2, magnitude: true}
slips:
  in-plane-only:
    instead: {tau_abs: R}
    hint: The third principal stress is zero, and it lies outside the circle for the plane.
  smaller-circle:
    instead: {tau_abs: "min(abs(sigma_1), abs(sigma_2)) / 2"}
    hint: The largest circle joins zero to the principal stress that is furthest from it.
  difference-not-halved:
    instead: {R: sqrt((sigma_x - sigma_y)**2 + tau_xy**2)}
    hint: The level side of the triangle in Mohr's circle is half the difference of the normal stresses.
examples:
  - given: {sigma_x: 130 MPa, sigma_y: 60 MPa, tau_xy: 25 MPa}
    expect: {R: 43.012 MPa, sigma_1: 138.01 MPa, sigma_2: 51.988 MPa, tau_abs: 69.006 MPa}
  - given: {sigma_x: -130 MPa, sigma_y: -60 MPa, tau_xy: 25 MPa}
    expect: {R: 43.012 MPa, sigma_1: -51.988 MPa, sigma_2: -138.01 MPa, tau_abs: 69.006 MPa}
  - given: {sigma_x: 50 MPa, sigma_y: 85 MPa, tau_xy: 30 MPa}
    expect: {R: 34.7311 MPa, sigma_1: 102.231 MPa, sigma_2: 32.7689 MPa, tau_abs: 51.1156 MPa}
  - given: {sigma_x: -15 ksi, sigma_y: -8 ksi, tau_xy: -7 ksi}
    expect: {R: 7.82624 ksi, sigma_1: -3.67376 ksi, sigma_2: -19.3262 ksi, tau_abs: 9.66312 ksi}
