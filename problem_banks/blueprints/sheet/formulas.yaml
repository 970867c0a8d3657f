# What `formula_sheet: true` prints. A row comes with a numerical problem on one of its subtopics, and stays off a
# paper that sets one of the questions which it answers.
formulas:
  - name: Stress and strain
    says: '$\sigma = \frac{P}{A}$, $\quad \varepsilon = \frac{\delta}{L}$, $\quad \sigma = E \varepsilon$, $\quad \tau = G \gamma$'
    subtopics: [normal-stress, connections, strain, material-behaviour, axial-deformation, indeterminate-bars, thermal-stress]
    answers: [axial.stress-concept, axial.strain-concept, axial.hookes-law-concept, axial.elastic-moduli-concept]
  - name: Stretch of a bar
    says: '$\delta = \frac{P L}{A E}$'
    subtopics: [axial-deformation, indeterminate-bars, thermal-stress, impact]
  - name: Free thermal expansion
    says: '$\delta = \alpha L \, \Delta T$'
    subtopics: thermal-stress
  - name: Elastic constants
    says: '$E = 2 G (1 + \nu) = 3 K (1 - 2 \nu)$'
    subtopics: [elastic-constants, generalised-hooke, strain-transformation]
    answers: [axial.*-modulus-formula, axial.three-moduli-formula, axial.elastic-moduli-concept]
  - name: Hooke's law in three dimensions
    says: '$\varepsilon_x = \frac{\sigma_x - \nu (\sigma_y + \sigma_z)}{E}$, $\quad \varepsilon_v = \varepsilon_x + \varepsilon_y + \varepsilon_z$'
    subtopics: [elastic-constants, generalised-hooke, strain-transformation, thin-vessels]
    answers: [stress.generalised-hookes-law-concept, stress.hooke-triaxial-formula, stress.principal-strain-formula, axial.volumetric-strain-formula]
  - name: Strain energy
    says: '$U = \frac{\sigma^2}{2 E} V$ in a bar, $\quad U = \int \frac{M^2}{2 E I} \, dx$ in a beam, $\quad U = \frac{T^2 L}{2 G J}$ in a shaft'
    subtopics: [strain-energy, impact, work-and-energy, energy-theorems]
    answers: [impact.energy-density-formula, impact.gradual-load-formula, impact.strain-energy-concept, impact.proof-resilience-concept, torsion.strain-energy-formula, energy.bending-energy-concept]
  - name: A weight that falls through $h$
    says: '$\sigma = \sigma_{\text{st}} \left( 1 + \sqrt{1 + \frac{2 h}{\delta_{\text{st}}}} \right)$'
    subtopics: impact
    answers: [impact.*-formula, impact.gradual-sudden-impact-concept]
  - name: Stress on a plane whose normal is at $\theta$ to $x$
    says: '$\sigma_\theta = \frac{\sigma_x + \sigma_y}{2} + \frac{\sigma_x - \sigma_y}{2} \cos 2\theta + \tau_{xy} \sin 2\theta$, $\quad \tau_\theta = -\frac{\sigma_x - \sigma_y}{2} \sin 2\theta + \tau_{xy} \cos 2\theta$'
    subtopics: [stress-transformation, principal-stresses]
    answers: [stress.inclined-plane-formula]
  - name: Principal stresses
    says: '$\sigma_{1,2} = \frac{\sigma_x + \sigma_y}{2} \pm \sqrt{\left( \frac{\sigma_x - \sigma_y}{2} \right)^2 + \tau_{xy}^2}$, $\quad \tan 2\theta_p = \frac{2 \tau_{xy}}{\sigma_x - \sigma_y}$'
    subtopics: [stress-transformation, principal-stresses, failure-theories, combined-loading]
    answers: [stress.principal-stress-formula, stress.tension-and-shear-formula, stress.greatest-shear-concept]
  - name: Strain along a line at $\theta$ to $x$
    says: '$\varepsilon_\theta = \frac{\varepsilon_x + \varepsilon_y}{2} + \frac{\varepsilon_x - \varepsilon_y}{2} \cos 2\theta + \frac{\gamma_{xy}}{2} \sin 2\theta$'
    subtopics: strain-transformation
  - name: Yield
    says: 'Tresca, $\sigma_{\max} - \sigma_{\min} = \sigma_Y$; von Mises, $(\sigma_1 - \sigma_2)^2 + (\sigma_2 - \sigma_3)^2 + (\sigma_3 - \sigma_1)^2 = 2 \sigma_Y^2$'
    subtopics: failure-theories
    answers: [stress.failure-theories-concept, stress.shear-strain-energy-concept]
  - name: Load, shear and moment
    says: '$\frac{dV}{dx} = -w$, $\quad \frac{dM}{dx} = V$, with $w$ downward'
    subtopics: shear-and-moment
    answers: [beams.load-shear-moment-concept, deflection.derivatives-concept]
  - name: Second moments of area
    says: 'Rectangle, $I = \frac{b d^3}{12}$; circle, $I = \frac{\pi d^4}{64}$; parallel axes, $I = I_G + A h^2$'
    subtopics: [second-moments, bending-stress, beam-design, beam-shear, shear-flow, composite-beams, combined-loading, eccentric-loads, euler-buckling, real-columns, deflection-by-integration, deflection-by-superposition]
    answers: [sections.parallel-axis-*, sections.standard-second-moments-concept, sections.*-modulus-formula, bending.modulus-*-formula]
  - name: Bending
    says: '$\frac{M}{I} = \frac{\sigma}{y} = \frac{E}{R}$'
    subtopics: [bending-stress, beam-design, composite-beams, combined-loading, eccentric-loads]
    answers: [bending.bending-equation-*, bending.stress-from-curvature-formula]
  - name: Shear stress in a beam
    says: '$\tau = \frac{V Q}{I b}$, with $Q = A \bar{y}$ for the area beyond the cut'
    subtopics: [beam-shear, shear-flow, combined-loading]
    answers: [bending.shear-stress-formula]
  - name: Torsion
    says: '$\frac{T}{J} = \frac{\tau}{r} = \frac{G \theta}{L}$, $\quad J = \frac{\pi (D^4 - d^4)}{32}$, $\quad \text{power} = T \omega$'
    subtopics: [shaft-stress, shaft-design, indeterminate-shafts, combined-loading]
    answers: [torsion.torsion-equation-concept, torsion.*-torque-formula, torsion.shear-from-twist-formula, torsion.rigidity-formula]
  - name: The elastic curve
    says: '$E I \frac{d^2 y}{dx^2} = M$, with $y$ upward and sagging $M$ positive'
    subtopics: [deflection-by-integration, indeterminate-beams]
    answers: [deflection.differential-equation-concept, deflection.derivatives-concept]
  - name: Greatest deflections
    says: 'Cantilever, $\frac{W L^3}{3 E I}$ for an end load and $\frac{w L^4}{8 E I}$ for a uniform one; simple span, $\frac{W L^3}{48 E I}$ for a central load and $\frac{5 w L^4}{384 E I}$ for a uniform one'
    subtopics: [deflection-by-superposition, indeterminate-beams]
    answers: [deflection.cantilever-*-formula, deflection.simple-*-formula, energy.*-formula]
  - name: Euler's load
    says: '$P_{\text{cr}} = \frac{\pi^2 E I}{L_e^2}$; $L_e$ is $L$ pinned at both ends, $2 L$ fixed and free, $0.7 L$ fixed and pinned, $0.5 L$ fixed at both ends'
    subtopics: [euler-buckling, real-columns]
    answers: [columns.euler-*-formula, columns.crippling-load-concept]
  - name: Thin vessels
    says: 'Cylinder, $\sigma_h = \frac{p d}{2 t}$ and $\sigma_l = \frac{p d}{4 t}$; sphere, $\sigma = \frac{p d}{4 t}$'
    subtopics: thin-vessels
    answers: [vessels.thin-*-formula, vessels.hoop-and-longitudinal-concept, vessels.bursting-line-concept, vessels.sphere-and-cylinder-concept]
  - name: Lamé's equations
    says: '$\sigma_r = A - \frac{B}{r^2}$, $\quad \sigma_h = A + \frac{B}{r^2}$, with tension positive'
    subtopics: thick-cylinders
    answers: [vessels.lame-formula, vessels.lame-assumptions-concept, vessels.thick-wall-stresses-concept]
  - name: Close-coiled spring
    says: '$\delta = \frac{8 W D^3 n}{G d^4}$, $\quad \tau = \frac{8 W D}{\pi d^3}$; under an axial twist, $\phi = \frac{64 M D n}{E d^4}$'
    subtopics: [close-coiled-springs, open-coiled-springs]
    answers: [springs.close-coiled-*-formula]
  - name: Open-coiled spring
    says: '$\delta = \frac{8 W D^3 n}{d^4 \cos \alpha} \left( \frac{\cos^2 \alpha}{G} + \frac{2 \sin^2 \alpha}{E} \right)$'
    subtopics: open-coiled-springs
    answers: [springs.open-coiled-load-formula]
  - name: Leaf spring
    says: '$\sigma = \frac{3 W L}{2 n b t^2}$, $\quad \delta = \frac{3 W L^3}{8 n E b t^3}$'
    subtopics: leaf-springs
    answers: [springs.leaf-formula, springs.leaf-stress-concept]
  - name: Data
    says: '$g$ = 9.81 m/s²; 1 MPa = 1 N/mm²; 1 GPa = 1000 MPa; 1 rpm = $2\pi/60$ rad/s. Each question gives its own material constants.'
    units: si
  - name: Data
    says: '$g$ = 32.2 ft/s²; 1 kip = 1000 lb; 1 ksi = 1000 psi; 1 ft = 12 in; 1 hp = 550 ft·lb/s. Each question gives its own material constants.'
    units: us
