# How a column's ends are held. `ends` is as the `column` figure takes it, and `K` is effective over actual length.
# As in metals.yaml, rows must not change.
columns: [words, ends, K]
other: {words: restrained at its ends}
rows:
  - [pinned at both ends, pinned-pinned, 1]
  - [fixed at both ends, fixed-fixed, 0.5]
  - [fixed at one end and pinned at the other, fixed-pinned, 0.707]
  - [fixed at one end and free at the other, fixed-free, 2]
