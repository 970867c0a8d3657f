id: impact.bars-compared
title: Strain energy of a plain bar and two stepped bars under the same load
level: 2
minutes: 10
draw:
  k: {range: [1.5, 3], step: 0.1}
  f_2: {range: [0.3, 0.8], step: 0.05}
  f_3: {range: [0.1, f_2 - 0.1], step: 0.025}
statement: >
  Three round bars of the same elastic material, each of length $L$, carry the same gradually applied pull $P$. Bar 1
  has diameter $d$ throughout. Bar 2 has diameter $d$ over a fraction {f_2=} of its length, and bar 3 over a fraction
  {f_3=}; elsewhere both have diameter $kd$, where {k=}. Ignore stress concentration and the bars' own weight.
figure:
  alt: A uniform bar and two stepped bars, thin over {f_2} and {f_3} of their lengths, each hanging under a pull P.
  panels:
    - caption: Bar 1
      size: [80, 170]
      draw:
        - ground: [[0.15, 1], [-0.15, 1]]
        - rect: {from: [-0.035, 0], to: [0.035, 1], fill: light}
        - force: {label: $P$, length: 32}
        - text: {at: [0.035, 0.5], label: Ø$d$, side: right}
        - dimension: {from: [-0.035, 0], to: [-0.15, 1], label: $L$, side: left}
    - caption: Bar 2
      size: [80, 170]
      draw:
        - ground: [[0.15, 1], [-0.15, 1]]
        - rect: {from: [-0.035, 0], to: [0.035, f_2], fill: light}
        - rect: {from: [-0.035 * k, f_2], to: [0.035 * k, 1], fill: light}
        - force: {label: $P$, length: 32}
        - text: {at: [0.035, f_2 / 2], label: Ø$d$, side: right}
        - text: {at: [0.035 * k, (1 + f_2) / 2], label: "Ø{k}$d$", side: right}
        - dimension: {from: [-0.035, 0], to: [-0.035 * k, f_2], label: "{f_2}$L$", side: left}
    - caption: Bar 3
      size: [80, 170]
      draw:
        - ground: [[0.15, 1], [-0.15, 1]]
        - rect: {from: [-0.035, 0], to: [0.035, f_3], fill: light}
        - rect: {from: [-0.035 * k, f_3], to: [0.035 * k, 1], fill: light}
        - force: {label: $P$, length: 32}
        - text: {at: [0.035, f_3 / 2], label: Ø$d$, side: right}
        - text: {at: [0.035 * k, (1 + f_3) / 2], label: "Ø{k}$d$", side: right}
        - dimension: {from: [-0.035, 0], to: [-0.035 * k, f_3], label: "{f_3}$L$", side: left}
steps:
  plain:
    say: Under a given pull a uniform bar stores energy in proportion to its length and inversely to its area $A$
    show: 'U_1 = \frac{P^2 L}{2AE}'
  m: {say: "Area goes as the square of diameter, so the thick lengths have area $mA$", is: k**2}
  ratio_2:
    say: Both lengths of bar 2 carry the whole pull, so add their energies and divide by that of bar 1
    symbol: U_2/U_1
    show: 'U_2 = \frac{P^2 f_2 L}{2AE} + \frac{P^2 (1 - f_2) L}{2mAE}'
    is: f_2 + (1 - f_2) / m
  ratio_3:
    say: Bar 3 differs only in the fraction that is thin, which is where energy is stored most densely
    symbol: U_3/U_1
    is: f_3 + (1 - f_3) / m
ask:
  ratio_2: {prompt: the strain energy of bar 2 divided by that of bar 1, marks: 4}
  ratio_3: {prompt: the strain energy of bar 3 divided by that of bar 1, marks: 1}
slips:
  area-as-diameter:
    instead: {m: k}
    hint: Energy depends on the area, which goes as the square of the diameter.
  fractions-swapped:
    instead: {f_2: 1 - f_2, f_3: 1 - f_3}
    hint: The fraction given is the thin length. It is the rest whose energy is reduced by the larger area.
  by-volume:
    instead: {m: 1 / m}
    hint: Energy goes with volume only at equal stress. Under the same pull a thicker length stores less.
examples:
  - given: {k: 3, f_2: 0.25, f_3: 0.125}
    expect: {ratio_2: 0.33333, ratio_3: 0.22222}
