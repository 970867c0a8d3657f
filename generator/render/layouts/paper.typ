// The question paper. A question stays whole if it fits on a page, and the paper is set closer if that saves a sheet.
#import "front.typ": *
#import "question.typ": *

// `tall` is the height to which a figure is reduced, and `lines` how many may be written beside a low one.
#let roomy = if data.large_print { (size: 18pt, zoom: 1.5, tall: 130mm, lines: 8) } else {
  (size: 11pt, zoom: 0.84, tall: 68mm, lines: 8)
}
#let close = (size: 10pt, zoom: 0.74, tall: 54mm, lines: 12)
#show: exam.with(none, roomy.size)

// Each problem, with the signposts that lead up to it.
#let units = {
  let (found, waiting) = ((), ())
  for entry in data.entries {
    if entry.type != "problem" { waiting.push(entry); continue }
    let first = (..waiting, entry).first()
    let opens = first.type == "heading" or first.at("numerals", default: ("",)).first() != ""
    found.push((entry: entry, signposts: waiting, gap: if opens { 1.7 } else if first.type == "or" { 0.9 } else { 1.25 }))
    waiting = ()
  }
  found
}

// The places of the units that make up each question which should stay whole.
#let wholes = units.map(unit => unit.entry.whole).dedup().map(whole => {
  range(units.len()).filter(index => units.at(index).entry.whole == whole)
})

#let ending = block(above: 1.2em, width: 100%, {
  align(center, text(size: 0.86em, tracking: 0.1em, fixed.end))
  if data.legend.len() > 0 { text(size: 0.82em, data.legend.map(words).join(linebreak())) }
})

#let typeset(index, density) = {
  set text(size: density.size)
  let unit = units.at(index)
  for each in unit.signposts { block(sticky: true, width: 100%, below: 0.9em, tagged(signpost(each), ())) }
  context problem(unit.entry, density)
  if index + 1 == units.len() and not data.working_space { ending }
}

#let tall(body) = measure(block(width: text-width, body)).height
#let measured(density) = units.enumerate().map(((index, unit)) => (
  gap: density.size * unit.gap,
  height: tall(typeset(index, density)),
))
#let span(sizes, some) = some.map(index => sizes.at(index).gap + sizes.at(index).height).sum() - sizes.at(some.first()).gap

// The units on each page after any cover, and the sheets that the paper then takes, printed on both sides.
#let paginated(sizes, top, formulas) = {
  let (pages, used) = (((),), top)
  for whole in wholes {
    for some in if span(sizes, whole) <= text-height { (whole,) } else { whole.map(index => (index,)) } {
      used += sizes.at(some.first()).gap + span(sizes, some)
      if used > text-height { pages.push(()); used = span(sizes, some) }
      pages.last() += some
    }
  }
  let count = pages.len() + int(data.cover) + int(formulas > 0pt and used + formulas > text-height)
  (pages: pages, sheets: calc.ceil(count / 2))
}

#let column-heads = if data.columns.len() > 0 {
  block(above: 0.6em, tagged(align(end, text(size: 0.85em, fixed.marks)), data.columns.map(column => fixed.at(column))))
}
#let opening = if data.cover { column-heads } else { front + column-heads }
#if data.cover { front + pagebreak() }
#opening
#context {
  let formulas = if data.formulas.len() > 0 { 2 * roomy.size + tall(formula-sheet) } else { 0pt }
  let (sizes, densities) = (measured(roomy), units.map(_ => roomy))
  let top = tall(opening)
  let usual = paginated(sizes, top, formulas)
  if usual.sheets > 1 and not data.working_space and not data.large_print {
    let closer = measured(close)
    let saving = paginated(closer, top, formulas)
    if saving.sheets < usual.sheets {
      // The type is of one size throughout, but a page with room to spare keeps its larger figures.
      for (number, some) in saving.pages.enumerate().filter(((_, some)) => some.len() > 0) {
        let besides = if number == 0 { top + sizes.first().gap } else if number + 1 == saving.pages.len() { formulas } else { 0pt }
        let has-room = besides + span(sizes, some) <= text-height
        for index in some { densities.at(index) = if has-room { (..roomy, size: close.size) } else { close } }
      }
      sizes = closer
    }
  }
  for whole in wholes {
    let stays = span(sizes, whole) <= text-height and whole.slice(0, -1).all(index => units.at(index).entry.lines == 0)
    for index in whole {
      let (entry, size) = (units.at(index).entry, sizes.at(index))
      block(
        width: 100%,
        above: size.gap,
        below: 0pt,
        breakable: size.height > text-height,
        sticky: entry.lines > 0 or (stays and index != whole.last()),
        typeset(index, densities.at(index)),
      )
      for _ in range(entry.lines) {
        let rule = block(width: 100%, height: 2.1em, stroke: (bottom: 0.3pt + luma(130)), piece-of(entry.question))
        block(spacing: 0pt, inset: (left: level), breakable: false, rule)
      }
    }
  }
  if data.working_space { ending }
  if formulas > 0pt { block(above: 2em, width: 100%, breakable: formulas > text-height, formula-sheet) }
}
