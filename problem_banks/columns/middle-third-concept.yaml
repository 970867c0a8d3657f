id: columns.middle-third-concept
kind: concept
title: Middle third rule
level: 2
minutes: 3
about: the middle third rule
question: State the middle third rule, extend it to a load that is offset both ways, and say where it matters.
answer:
  - say: >-
      The far edge of a rectangle has stress $\frac{P}{A}\left(1 - \frac{6e}{b}\right)$, so there is no tension if the
      load lies within $b/6$ of the centre.
    marks: 1
  - say: >-
      With offsets both ways the safe zone is a rhombus. The rule matters for masonry and plain concrete, which are weak
      in tension.
    marks: 1
right:
  - say: A thrust offset only along a rectangle's side $b$ causes no tension up to an offset of $b/6$.
    why: The limit is $Z/A$, which for a rectangle is $b/6$.
    group: a
  - say: With offsets in both directions, the no-tension zone of a rectangle is a rhombus.
    why: Zero stress at each corner gives one straight line, and there are four corners.
    group: b
  - say: A thrust at the edge of the middle third makes the peak stress twice the mean.
    why: The stress then falls linearly to zero at the far edge.
    group: c
  - say: The rule matters for masonry because the joints can take little tension.
    why: A joint opens where the theory would put it in tension.
    group: d
  - say: The rule comes from adding the uniform direct stress to the linear bending stress.
    why: There is no tension while $P/A$ is at least $Pe/Z$.
wrong:
  - say: A thrust offset only along a rectangle's side $b$ causes no tension up to an offset of $b/3$.
    why: The zone is $b/3$ wide, so the limit is $b/6$ each way.
    group: a
  - say: A thrust that is in the middle third of both width and depth can never cause tension.
    why: The corners of that central rectangle lie outside the safe rhombus.
    group: b
  - say: A thrust anywhere within the middle third gives uniform stress over the section.
    why: The stress is uniform only for a central load.
    group: c
  - say: The rule is meant to keep a slender column from buckling sideways.
    why: It is meant to avoid tension in the section.
    group: d
  - say: The width of the no-tension zone shrinks as the thrust gets larger.
    why: It depends only on the shape of the section.
    group: a
  - say: A thrust outside the middle third always overturns the pier, because it falls outside the base.
    why: It causes tension or cracking; overturning needs it to pass the edge.
us_edition:
  symbols: {Z: S}
