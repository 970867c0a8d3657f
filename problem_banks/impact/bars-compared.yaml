id: impact.bars-compared
title: Strain energy of a plain bar and two stepped bars under the same load
level: 2
minutes: 10
draw:
  k: {range: [1.5, 3], step: 0.1}
  f_2: {range: [0.25, 0.75], step: 0.05}
  f_3: {range: [0.05, f_2 - 0.1], step: 0.025}
statement: >
  Three round bars of one material and length $L$ carry the same gradually applied pull. Bar 1 has diameter $d$ throughout. Bars 2
  and 3 have diameter $d$ over {f_2} and {f_3} of their lengths, and {k} times that diameter over the rest. Ignore stress
  concentration.
figure:
  alt: A uniform bar and two stepped bars, thin over {f_2} and {f_3} of their lengths, each under a pull.
  panels:
    - {bar: {segments: {length: [1, $L$], diameter: [1, $d$]}, direction: down, walls: start, pull: [1, $P$], thickness: 14}, caption: Bar 1}
    - bar:
        {segments: [{length: [1 - f_2, null], diameter: [k, "{k} $d$"]}, {length: [f_2, "{f_2} $L$"], diameter: [1, $d$]}],
         direction: down, walls: start, pull: [1, $P$], thickness: 30}
      caption: Bar 2
    - bar:
        {segments: [{length: [1 - f_3, null], diameter: [k, "{k} $d$"]}, {length: [f_3, "{f_3} $L$"], diameter: [1, $d$]}],
         direction: down, walls: start, pull: [1, $P$], thickness: 30}
      caption: Bar 3
steps:
  ratio_2: {say: "Each length stores $P^2L/(2AE)$, and area goes as diameter squared", is: f_2 + (1 - f_2) / k**2, symbol: U_2/U_1}
  ratio_3: {say: The same sum for bar 3, is: f_3 + (1 - f_3) / k**2, symbol: U_3/U_1}
ask:
  ratio_2: {prompt: the strain energy of bar 2 divided by that of bar 1, marks: 3}
  ratio_3: {prompt: the strain energy of bar 3 divided by that of bar 1, marks: 2}
slips:
  area-as-diameter: {instead: {k: sqrt(k)}, hint: Area goes as the square of the diameter.}
  fractions-swapped: {instead: {f_2: 1 - f_2, f_3: 1 - f_3}, hint: Check which length is the thin one.}
  by-volume: {instead: {k: 1 / k}, hint: Under the same pull a thicker length stores less.}
examples:
  - given: {k: 3, f_2: 0.25, f_3: 0.125}
    expect: {ratio_2: 0.33333, ratio_3: 0.22222}
