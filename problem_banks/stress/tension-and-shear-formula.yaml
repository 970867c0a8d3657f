id: stress.tension-and-shear-formula
kind: formula
title: Principal stresses under tension and shear
level: 2
minutes: 9
symbols:
  sigma: [40, 150, MPa]
  tau: [10, 60, MPa]
working:
  theta: rad
  theta_p: rad
statement: >-
  An element carries a tensile stress {sigma} in one direction only, together with a shear stress {tau} on the same
  faces. The expression for the stress on an inclined plane may be assumed.
figure:
  element: {sx: sigma, txy: tau}
derivation:
  - from: standard
    say: On a plane whose normal is at {theta} to the tension
    is: sigma_n(theta) = sigma / 2 + sigma / 2 * cos(2 * theta) + tau * sin(2 * theta)
    marks: 0.5
  - from: condition
    say: On a principal plane the normal stress is stationary and the shear stress is zero
    solve: at(derivative(sigma_n, theta), theta, theta_p) = 0
    gives: theta_p = 1 / 2 * atan(2 * tau / sigma)
    above: 0
  - from: geometry
    say: So $2\theta_p$ is an angle of a right-angled triangle with sides {tau} and {sigma / 2} and hypotenuse {R}
    is: R = tau / sin(2 * theta_p) = sqrt(sigma**2 / 4 + tau**2)
    marks: 0.5
  - say: >-
      Put in the sine and cosine from that triangle. The second principal plane is at right angles to the first, and
      is in compression
    is:
      - sigma_1 = sigma_n(theta_p) = sigma / 2 + R = sigma / 2 + sqrt(sigma**2 / 4 + tau**2)
      - sigma_2 = sigma_n(theta_p + pi / 2) = sigma / 2 - R = sigma / 2 - sqrt(sigma**2 / 4 + tau**2)
    marks: 2
  - from: standard
    say: The greatest shear stress is half their difference
    is: tau_max = (sigma_1 - sigma_2) / 2 = sqrt(sigma**2 / 4 + tau**2)
ask:
  sigma_1: {prompt: the greatest principal stress, unit: Pa, positive: tension}
  sigma_2: {prompt: the least principal stress, unit: Pa, positive: tension}
  tau_max: {prompt: the greatest shear stress, unit: Pa, magnitude: true}
agrees_with:
  - template: stress.principal-stresses
    pin: {sigma_y: 0 MPa}
    symbols: {sigma: sigma_x, tau: tau_xy}
    results: {sigma_1: sigma_1, sigma_2: sigma_2, tau_max: tau_max}
