id: stress.principal-stress-formula
kind: formula
title: Principal stresses and greatest shear stress
level: 2
minutes: 9
symbols:
  sigma_x: [40, 150, MPa]
  sigma_y: [-80, 35, MPa]
  tau_xy: [10, 60, MPa]
working:
  theta: rad
  theta_p: rad
statement: >-
  An element in plane stress carries normal stresses {sigma_x} and {sigma_y}, tension positive, and a shear stress
  {tau_xy}. The expression for the stress on an inclined plane may be assumed.
figure:
  element: {sx: sigma_x, sy: [1, '{sigma_y}'], txy: tau_xy}
derivation:
  - from: standard
    say: On a plane whose normal is at {theta} to $x$
    is: sigma_n(theta) = (sigma_x + sigma_y) / 2 + (sigma_x - sigma_y) / 2 * cos(2 * theta) + tau_xy * sin(2 * theta)
    marks: 0.5
  - from: condition
    say: On a principal plane the normal stress is stationary and the shear stress is zero
    solve: at(derivative(sigma_n, theta), theta, theta_p) = 0
    gives: theta_p = 1 / 2 * atan(2 * tau_xy / (sigma_x - sigma_y))
    above: 0
  - from: geometry
    say: >-
      So $2\theta_p$ is an angle of a right-angled triangle with sides {tau_xy} and {(sigma_x - sigma_y) / 2} and
      hypotenuse {R}
    is: R = tau_xy / sin(2 * theta_p) = sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
    marks: 0.5
  - say: Put in the sine and cosine from that triangle. The second principal plane is at right angles to the first
    is:
      - sigma_1 = sigma_n(theta_p) = (sigma_x + sigma_y) / 2 + R = (sigma_x + sigma_y) / 2 + sqrt(((sigma_x - sigma_y) /
        2)**2 + tau_xy**2)
      - sigma_2 = sigma_n(theta_p + pi / 2) = (sigma_x + sigma_y) / 2 - R = (sigma_x + sigma_y) / 2 - sqrt(((sigma_x -
        sigma_y) / 2)**2 + tau_xy**2)
    marks: 2
  - from: standard
    say: The greatest shear stress acts on planes at 45° to these, and is half their difference
    is: tau_max = (sigma_1 - sigma_2) / 2 = sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)
ask:
  sigma_1: {prompt: the greater principal stress in the plane, unit: Pa, positive: tension}
  sigma_2: {prompt: the smaller principal stress in the plane, unit: Pa, positive: tension}
  tau_max: {prompt: the greatest shear stress in the plane, unit: Pa, magnitude: true}
agrees_with:
  - template: stress.principal-stresses
    symbols: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
    results: {sigma_1: sigma_1, sigma_2: sigma_2, tau_max: tau_max}
