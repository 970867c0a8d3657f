// One problem as a candidate sees it. Its figure stands beside the words where there is room.
#import "exam.typ": *

#let tag = 2.7em
#let tags(values) = values.map(value => align(end, text(size: 0.85em, value)))
#let tagged(body, values) = if data.columns.len() == 0 { body } else {
  grid(columns: (1fr, ..data.columns.map(_ => tag)), body, ..tags(values))
}

// A box for a final answer stands beside what is asked, and one for an expression or a written answer below it.
#let with-box(asked, body) = if not data.answer_boxes or (asked.written and data.working_space) { body } else if asked.written {
  body + block(width: 100%, height: calc.min(110mm, 10mm + 8mm * float(asked.marks.replace(",", "."))), stroke: 0.5pt)
} else if asked.wide {
  let symbol = if asked.symbol.len() > 0 [#words(asked.symbol) =#h(0.5em)]
  body + block(above: 0.5em, grid(columns: (auto, 1fr), align: horizon, symbol, block(width: 100%, height: 3.2em, stroke: 0.5pt)))
} else if data.large_print {
  let symbol = if asked.symbol.len() > 0 [#words(asked.symbol) = ]
  body + block(width: 100%, align(end, symbol + box(width: 11em, height: 2em, baseline: 30%, stroke: 0.8pt)))
} else {
  grid(
    columns: (1fr, auto, if asked.options.len() > 0 { 3.4em } else { 9.5em }),
    column-gutter: 0.5em,
    { set par(justify: false); pad(right: 0.5em, body) },
    if asked.symbol.len() > 0 [#words(asked.symbol) =],
    pad(top: if asked.options.len() > 0 { 0em } else { -0.65em }, block(width: 100%, height: 2.1em, stroke: 0.5pt)),
  )
}

// Roughly, in ems.
#let length(runs) = runs.map(run => if type(run) == str { 0.44 * run.len() } else { 1.5 }).sum(default: 0)

// An equation in a statement, such as a result to be shown, is not broken between lines.
#let is-equation(run) = type(run) == array and "\\u{3d}" in run.at(0)
#let whole(run) = box(text(top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(formula(run.at(0)).body))))
#let stated(paragraph) = {
  if type(paragraph) != array or not paragraph.any(is-equation) { return prose((paragraph,)) }
  par(justify: false, paragraph.map(run => if is-equation(run) { whole(run) } else { words((run,)) }).join())
}

#let problem(entry, density) = {
  let indent = entry.numerals.map(_ => "")
  let only = entry.asked.first()
  let options(asked) = if asked.options.len() > 0 { block(lettered(asked.options)) } else []
  // A lone prompt runs on from the statement.
  let runs-on = only.numeral == "" and (entry.figure == none or only.prompt.len() == 0)
  let (..earlier, last) = if entry.statement.len() > 0 { entry.statement } else { ((),) }
  let closing = if not runs-on or only.prompt.len() == 0 { (last,) } else if type(last) == array { ((..last, " ", ..only.prompt),) } else { (last, only.prompt) }
  let said = (..earlier, ..closing).map(stated).join(parbreak())
  let prompt(each) = with-box(each, { set par(justify: false); words(each.prompt) + options(each) })
  let asked = {
    set block(spacing: if data.answer_boxes { 1.1em } else { 0.7em })
    if entry.lead != "" { block(sticky: true, entry.lead) }
    if not runs-on {
      for each in entry.asked {
        block(breakable: false, place(piece-of(entry.question)) + row((each.numeral,).filter(x => x != ""), prompt(each), each.marks))
      }
    }
  }
  let room = text-width - (level * indent.len() + margin + tag * data.columns.len()).to-absolute()
  let (drawn, width, beside, alongside) = (none, 0pt, false, false)
  if entry.figure != none {
    let size = measure(image(bytes(entry.figure.svg), format: "svg", alt: entry.figure.alt))
    let em = 1em.to-absolute()
    // A table needs the whole width.
    let stating = entry.statement.map(each => if type(each) == array { length(each) } else { 1000 })
    let lengths = if runs-on { stating } else { entry.asked.map(each => (each.prompt, ..each.options).map(length)).join() }
    let besides = (if runs-on { 1 } else if data.answer_boxes { 16 } else { 3.2 }) * em
    let lines-in(width) = lengths.map(each => calc.ceil(each * em / (width - besides))).sum(default: 0)
    // A tall figure is reduced, but only so far that its labels can still be read.
    width = size.width * calc.min(density.zoom, room / size.width, calc.max(density.tall / size.height, density.least))
    // The figure gives way a little to let the words in.
    let narrowed = calc.min(width, calc.max(size.width * calc.max(density.least, density.zoom * 0.92), room - besides - 18 * em))
    if room - narrowed >= besides + (if runs-on { 17 } else { 11.5 }) * em {
      let (lines, saved) = (lines-in(room - narrowed), size.height * (narrowed / size.width) / (1.3 * em))
      beside = lines <= calc.max(density.lines, saved) and lines + 2 <= saved + lines-in(room)
    }
    // A tall figure may stand alongside the statement too, if that saves three lines.
    if density.packed and not runs-on and not data.answer_boxes and room - narrowed >= 17.5 * em {
      let stated-in(width) = stating.map(each => calc.ceil(each * em / (width - em))).sum(default: 0)
      let high(width) = size.height * (width / size.width) / (1.25 * em) + 1.5
      let asked-in(width) = lines-in(width) + int(entry.lead != "") + 1
      let otherwise = stated-in(room) + if beside { calc.max(high(narrowed), asked-in(room - narrowed)) } else { high(width) + asked-in(room) }
      alongside = calc.max(high(narrowed), stated-in(room - narrowed) + asked-in(room - narrowed)) + 3 <= otherwise
    }
    if alongside or (beside and runs-on) {
      let equations = entry.statement.filter(each => type(each) == array).sum(default: ()).filter(is-equation)
      if equations.any(run => measure(whole(run)).width > room - narrowed - 2 * em) {
        (beside, alongside) = (beside and not runs-on, false)
      }
    }
    if beside or alongside { width = narrowed }
    drawn = block(breakable: false, width: 100%, align(center, stack(
      spacing: 0.4em,
      image(bytes(entry.figure.svg), format: "svg", alt: entry.figure.alt, width: width),
      text(size: 0.86em, say(fixed.figure, entry.label)),
    )))
    width = calc.max(width, 7em.to-absolute())
  }
  let indented(body) = block(above: 0.9em, grid(columns: (level * indent.len(), 1fr), [], body))
  let body = if alongside {
    let marked(each) = (
      if each.numeral == "" { prompt(each) } else { grid(columns: (level, 1fr), each.numeral, prompt(each)) },
      align(end)[\[#each.marks\]],
    )
    let rows = if entry.lead != "" { ((entry.lead, []),) } + entry.asked.map(marked)
    place(piece-of(entry.question))
    grid(
      columns: (..indent.map(_ => level), 1fr, width + 1em, margin),
      row-gutter: (0.9em, 0.7em),
      ..numbered(entry.numerals), { set par(justify: false); said }, grid.cell(rowspan: rows.len() + 1, pad(left: 1em, drawn)), [],
      ..rows.map(cells => indent + cells).flatten(),
    )
  } else {
    place(piece-of(entry.question))
    if runs-on and beside {
      row(entry.numerals, grid(columns: (1fr, width), column-gutter: 1em, said, drawn), only.marks)
    } else { block(sticky: drawn != none, row(entry.numerals, said, if runs-on { only.marks } else { "" })) }
    if beside and not runs-on {
      indented(grid(columns: (width, 1fr), column-gutter: 1em, align: horizon, drawn, block(align(top, asked))))
    } else {
      if drawn != none and not beside { row(indent, drawn, "") }
      if not runs-on { indented(asked) }
    }
    if runs-on and (data.answer_boxes or only.options.len() > 0) { row(indent, with-box(only, options(only)), "") }
  }
  tagged(body, data.columns.map(column => entry.at(column)))
}
