// A contact sheet: many problems, or many figures, to a page.
#import "common.typ": *
#set document(title: "Problem gallery")
#set text(size: 8.5pt, lang: "en", region: "GB")
#set par(leading: 0.5em, spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 7mm, top: 7mm, bottom: 10mm),
  columns: if data.figures_only { 1 } else { 2 },
  numbering: "1 / 1",
)
#set columns(gutter: 6mm)

#let banner(body) = block(fill: luma(225), width: 100%, inset: 3pt, sticky: true, below: 0.6em, body)
#let shown(figure) = {
  align(center, picture(figure, height: 100mm, zoom: 0.75))
  if figure.collisions != "" { text(fill: red)[Labels collide: #figure.collisions] }
}

#if data.figures_only {
  grid(
    columns: (1fr, 1fr, 1fr),
    stroke: 0.3pt + gray,
    inset: 3pt,
    ..data.figures.map(figure => grid.cell(breakable: false, text(size: 7pt, figure.caption) + shown(figure))),
  )
} else {
  for problem in data.problems {
    block(breakable: false, above: 1.2em, width: 100%, {
      banner[*#problem.caption* #h(1fr) #problem.facts \ #problem.title]
      prose(problem.statement)
      if problem.figure != none { shown(problem.figure) }
    })
    for part in problem.parts {
      block(breakable: false, width: 100%, {
        [#raw(part.name) #words(part.prompt) \[#part.marks\]]
        if part.guidance.len() > 0 [ #text(fill: luma(90), words(part.guidance))]
        if part.key != none [ #text(fill: rgb("#0a5c2b"))[*Key:* #words(part.key)]]
        if part.options.len() > 0 { pad(left: 1em, lettered(part.options)) }
      })
    }
    if problem.steps.len() > 0 {
      block(stroke: (left: 0.8pt + rgb("#0a5c2b")), inset: (left: 5pt), width: 100%, problem.steps.map(working).join())
    }
    for figure in problem.solution_figures { shown(figure) }
    for note in problem.notes { block(text(size: 7.5pt, fill: rgb("#7a3b00"), words(note))) }
  }
}
