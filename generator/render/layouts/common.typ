// What every layout shares. The shapes of the data are made in typeset.py.
#let data = json(bytes(sys.inputs.data))

#let formula(source) = eval(source, mode: "math")
// A unit does not break at its slash.
#let whole-units(run) = run.replace(
  regex("\u{a0}[^\s/]{1,6}/|[ \u{a0}]/(°|\\b)"),
  unit => unit.text.replace(" ", "\u{a0}").replace("/", "/\u{2060}"),
)
#let words(runs) = runs.map(run => if type(run) == str { whole-units(run) } else { formula(run.at(0)) }).join()

// Shrinks what is wider than the room for it.
#let within(body, room) = {
  let width = measure(body).width
  if width <= room { body } else { scale(room / width * 100%, reflow: true, box(width: width, body)) }
}

// At a zoom of 1, labels are set in 10.5 pt.
#let picture(figure, height: 90mm, zoom: 0.86) = layout(room => {
  let drawn = image(bytes(figure.svg), format: "svg", alt: figure.alt)
  let size = measure(drawn)
  let factor = calc.min(zoom, room.width / size.width, height / size.height)
  image(bytes(figure.svg), format: "svg", alt: figure.alt, width: size.width * factor)
})

// A long line breaks before a relation, or failing that between terms. A term that is too wide alone is set smaller.
#let equation(line) = block(inset: (left: 1em), above: 0.7em, below: 0.7em, {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(justify: false, leading: 0.55em, hanging-indent: 1.5em)
  let shown(source) = box(math.equation(math.display(formula(source).body)))
  if type(line) == str { par(shown(line)) } else {
    layout(room => {
      let limit = room.width - 1.6em.to-absolute()
      let sides = line.enumerate().map(((i, side)) => {
        let terms = side.map(shown)
        let widths = terms.map(term => measure(term).width)
        if widths.sum() <= limit { return box(terms.join()) }
        if i > 1 { linebreak() }
        terms.zip(widths).map(((term, width)) => if width <= limit { term } else {
          text(size: limit / width * 1em, term)
        }).join(sym.zws)
      })
      par(sides.join(sym.zws))
    })
  }
})

#let ruled(rows) = layout(room => within(
  table(
    columns: calc.max(..rows.map(row => row.len())),
    align: center + horizon,
    inset: (x: 0.55em, y: 0.45em),
    stroke: none,
    table.hline(stroke: 0.6pt),
    ..rows.enumerate().map(((y, row)) => row.enumerate().map(((x, cell)) => table.cell(x: x, y: y, words(cell)))).flatten(),
    table.hline(y: 1, stroke: 0.3pt),
    table.hline(y: rows.len(), stroke: 0.6pt),
  ),
  room.width,
))

#let prose(paragraphs) = paragraphs.map(each => if type(each) == array { words(each) } else {
  block(width: 100%, breakable: false, align(center, ruled(each.table)))
}).join(parbreak())

#let working(step) = {
  let more = step.maths.len() + step.table.len() > 0 or step.figure != none
  if step.say.len() > 0 { block(sticky: more, prose(step.say)) }
  if step.figure != none { block(width: 100%, align(center, picture(step.figure, height: 100mm, zoom: 0.75))) }
  for line in step.maths { equation(line) }
  if step.table.len() > 0 { block(inset: (left: 1em), breakable: false, ruled(step.table)) }
}

#let lettered(options) = grid(
  columns: (1.6em, 1fr),
  row-gutter: 0.6em,
  ..options.enumerate().map(((i, option)) => ([#numbering("A", i + 1).], words(option))).flatten(),
)
