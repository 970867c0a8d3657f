id: stress.inclined-plane-formula
kind: formula
title: Stresses on an inclined plane
level: 2
minutes: 13
symbols:
  sigma_x: [40, 150, MPa]
  sigma_y: [-80, 35, MPa]
  tau_xy: [10, 60, MPa]
  alpha: [8, 62, deg]
working:
  A: [1, 2, cm^2]
statement: >-
  An element in plane stress carries normal stresses {sigma_x} and {sigma_y}, tension positive, and a shear stress
  {tau_xy}, positive when it acts upward on the right face. A plane cuts it at an angle {alpha} anticlockwise from the
  $x$ axis. The angle is to the plane itself, not to its normal.
figure:
  element: {sx: sigma_x, sy: [1, '{sigma_y}'], txy: tau_xy, plane: alpha}
derivation:
  - from: geometry
    say: >-
      Take the wedge below the plane, and let its sloping face have area {A}. Its right face and its bottom face have
      areas
    is:
      - A_x = A * sin(alpha)
      - A_y = A * cos(alpha)
    marks: 1.5
  - say: The stresses on those two faces give forces, to the right and upward, of
    is:
      - F_x = sigma_x * A_x - tau_xy * A_y
      - F_y = tau_xy * A_x - sigma_y * A_y
    marks: 1.5
  - from: equilibrium
    say: Resolve along the outward normal to the sloping face, and use the double-angle formulas
    solve: sigma_n * A - F_x * sin(alpha) + F_y * cos(alpha) = 0
    gives: >-
      sigma_n = sigma_x * sin(alpha)**2 + sigma_y * cos(alpha)**2 - 2 * tau_xy * sin(alpha) * cos(alpha) = (sigma_x +
      sigma_y) / 2 - (sigma_x - sigma_y) / 2 * cos(2 * alpha) - tau_xy * sin(2 * alpha)
    marks: 2
  - from: equilibrium
    say: Resolve down the slope, which is the way that a shear stress acts to turn the wedge anticlockwise
    solve: tau_n * A - F_x * cos(alpha) - F_y * sin(alpha) = 0
    gives: >-
      tau_n = (sigma_x - sigma_y) * sin(alpha) * cos(alpha) - tau_xy * (cos(alpha)**2 - sin(alpha)**2) = (sigma_x -
      sigma_y) / 2 * sin(2 * alpha) - tau_xy * cos(2 * alpha)
    marks: 2
ask:
  sigma_n: {prompt: the normal stress on the plane, unit: Pa, positive: tension}
  tau_n:
    prompt: the shear stress on the plane
    unit: Pa
    convention: positive when it turns the piece that it acts on anticlockwise
agrees_with:
  - template: stress.inclined-plane-and-strains
    symbols: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, alpha: alpha}
    results: {sigma_n: sigma_n, tau_n: tau_n}
