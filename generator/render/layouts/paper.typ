// The question paper. A question stays whole if it fits on a page, and the paper is set closer if that saves paper.
#import "front.typ": *
#import "question.typ": *

// A figure is reduced to `tall`, but not below the zoom of `least`. `lines` is how many may be written beside a low one.
// A `packed` question may have its figure alongside all its words.
#let roomy = if data.large_print { (size: 18pt, zoom: 1.5, least: 1.275, tall: 130mm, lines: 8, packed: false) } else {
  (size: 11pt, zoom: 0.84, least: 0.71, tall: 68mm, lines: 8, packed: true)
}
#let close = (size: 10pt, zoom: 0.7, least: 0.68, tall: 48mm, lines: 12, packed: true)
#let tight = (..close, zoom: 0.64, least: 0.62, tall: 40mm, lines: 16, gaps: 0.75)
#let ample = (zoom: 1.0, least: 0.85, tall: 80mm, lines: 4, packed: false)
// Set close, a paper is never shorter than this share of its length.
#let closest = 0.7
// A page that ends with more than this left looks unfinished.
#let hollow = 0.3 * text-height
// A page that holds less than this is worth setting the paper tight to be rid of.
#let scant = 0.5 * text-height
#show: exam.with(none, roomy.size)

// Each problem, with the signposts that lead up to it.
#let units = {
  let (found, waiting) = ((), ())
  for entry in data.entries {
    if entry.type != "problem" { waiting.push(entry); continue }
    let first = (..waiting, entry).first()
    let opens = first.type == "heading" or first.at("numerals", default: ("",)).first() != ""
    let is-other = first.type == "or"
    // The "OR" before an alternative stands in the gap, so that it can stay with the one before.
    let gap = if opens { 1.7 } else if is-other { 2.5 } else { 1.25 }
    found.push((entry: entry, signposts: waiting.slice(int(is-other)), is-other: is-other, gap: gap))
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
  set par(leading: 0.5em) if density.size == close.size
  let unit = units.at(index)
  for each in unit.signposts { block(sticky: true, width: 100%, below: 0.9em, tagged(signpost(each), ())) }
  context problem(unit.entry, density)
  if index + 1 == units.len() and not data.working_space { ending }
}

#let tall(body) = measure(block(width: text-width, body)).height
#let sized(index, density) = (
  density: density,
  gap: density.size * units.at(index).gap * density.at("gaps", default: 1),
  height: tall(typeset(index, density)),
)
#let measured(density) = range(units.len()).map(index => sized(index, density))
#let span(sizes, some) = some.map(index => sizes.at(index).gap + sizes.at(index).height).sum() - sizes.at(some.first()).gap
// What a page that ends with this unit can hold. If an alternative comes next, its "OR" is at the foot.
#let capacity(sizes, last) = {
  text-height - 3pt - if last + 1 < units.len() and units.at(last + 1).is-other { sizes.at(last + 1).gap } else { 0pt }
}

// The units on each page after any cover, the count of pages, and the most left blank.
// Of the ways that take the fewest pages, it is the one that fills the first, then the rest evenly, and cuts the fewest questions.
#let paginated(sizes, top, formulas) = {
  let chunks = wholes.map(whole => if span(sizes, whole) <= text-height { (whole,) } else { whole.map(index => (index,)) }).join()
  let question(chunk) = units.at(chunk.first()).entry.question
  // For each count of chunks, the best pages that hold just those. The heading may have the first to itself.
  let best = ((pages: (), cost: 0, blank: 0pt),)
  for end in range(1, chunks.len() + 1) {
    let (is-last, ways) = (end == chunks.len(), ())
    let cut = 0.02 * int(not is-last and question(chunks.at(end)) == question(chunks.at(end - 1)))
    for start in range(end).rev() {
      let some = chunks.slice(start, end).join()
      let left = capacity(sizes, some.last()) - span(sizes, some)
      if left < 0pt and start + 1 < end { break }
      let before = best.at(start)
      if start == 0 and top > 0pt {
        let below = left - top - sizes.first().gap
        if below >= 0pt { left = below } else if end > 1 { break } else { before.pages = ((),) }
      }
      let spills = int(is-last and formulas > calc.max(left, 0pt))
      let unused = calc.pow(calc.max(left / text-height, 0), 3) * if is-last { 0.1 } else if before.pages.len() == 0 { 30 } else { 1 }
      ways.push((
        pages: (..before.pages, some),
        count: before.pages.len() + 1 + spills,
        cost: before.cost + unused + cut,
        blank: if is-last { before.blank } else { calc.max(before.blank, left) },
      ))
    }
    best.push(ways.sorted(key: way => (way.count, way.cost)).first())
  }
  best.last()
}

#let column-heads = if data.columns.len() > 0 {
  block(above: 0.6em, tagged(align(end, text(size: 0.85em, fixed.marks)), data.columns.map(column => fixed.at(column))))
}
#let opening = if data.cover { column-heads } else { front + column-heads }
#if data.cover { front + pagebreak() }
#opening

// Each unit's density, height and gap above, the height of the formula sheet, and the units that open a page.
#let planned() = {
  let formulas = if data.formulas.len() > 0 { 2 * roomy.size + tall(formula-sheet) } else { 0pt }
  let (usual, top) = (measured(roomy), tall(opening))
  if data.working_space or data.large_print { return (sizes: usual, formulas: formulas, breaks: ()) }
  let (sizes, layout) = (usual, paginated(usual, top, formulas))
  let needs = (top + span(usual, range(units.len())) + formulas) * closest / text-height + int(data.cover)
  // What already fits on one sheet gains nothing by losing a page.
  let pages = layout.count + int(data.cover)
  if layout.blank > hollow or (pages > 2 and needs < pages - 1) {
    let closer = measured(close)
    let other = paginated(closer, top, formulas)
    let is-fuller = layout.blank > hollow and other.blank + hollow / 4 < layout.blank
    if (pages > 2 and other.count < layout.count) or (is-fuller and other.count <= layout.count) { (sizes, layout) = (closer, other) }
  }
  if layout.count + int(data.cover) > 2 {
    let last = span(sizes, layout.pages.last()) + formulas
    if last < scant or text-height - layout.blank < scant {
      let tighter = measured(tight)
      let other = paginated(tighter, top, formulas)
      if other.count < layout.count { (sizes, layout) = (tighter, other) }
    }
  }
  // The type is of one size throughout, but a page with room to spare has larger figures and wider gaps.
  for (number, some) in layout.pages.enumerate().filter(((_, some)) => some.len() > 0) {
    let is-last = number + 1 == layout.pages.len()
    let room = capacity(sizes, some.last()) - 3pt - if number == 0 { top + sizes.first().gap } else { 0pt } - if is-last { formulas } else { 0pt }
    let size = sizes.first().density.size
    let drawn = some.filter(index => units.at(index).entry.figure != none)
    for index in drawn {
      let spare = room - span(sizes, some)
      let wanted = if not is-last and spare > 0.6 * hollow { (ample,) } + if size != roomy.size { (roomy,) }
      // Each is measured in the paper's own type: smaller words can move a figure, and make a question taller.
      for density in (..wanted,) {
        let larger = sized(index, (..density, size: size))
        if larger.height - sizes.at(index).height <= spare {
          sizes.at(index) = (..larger, gap: sizes.at(index).gap)
          break
        }
      }
    }
    if not is-last and some.len() > 1 {
      let extra = calc.clamp((room - span(sizes, some)) / (some.len() + 1) / size, 0, 2.5) * size
      for index in some.slice(1).filter(index => index in drawn or index - 1 in drawn) {
        sizes.at(index).gap += extra
      }
    }
  }
  // A problem longer than a page upsets the plan, and the pages then break where they fill.
  let holds = sizes.all(each => each.height <= text-height)
  (sizes: sizes, formulas: formulas, breaks: if holds { layout.pages.slice(1).map(some => some.first()) } else { () })
}

#context {
  // Typst goes over a document again until its page numbers settle. Measuring is slow, so only the first pass does it.
  let known = query(<plan>)
  let plan = if known.len() > 0 { known.first().value } else { planned() }
  let (sizes, formulas, breaks) = plan
  [#metadata(plan)<plan>]
  for whole in wholes {
    let stays = span(sizes, whole) <= text-height and whole.slice(0, -1).all(index => units.at(index).entry.lines == 0)
    for index in whole {
      let (entry, size) = (units.at(index).entry, sizes.at(index))
      let (gap, em) = (size.gap, size.density.size)
      if units.at(index).is-other {
        gap = (gap - 0.7 * em) / 2
        block(width: 100%, height: 0.7 * em, above: gap, below: 0pt, sticky: stays, text(size: em, tagged(signpost((type: "or")), ())))
      }
      if index in breaks { pagebreak(weak: true) }
      block(
        width: 100%,
        above: gap,
        below: 0pt,
        breakable: size.height > text-height,
        sticky: entry.lines > 0 or (index != whole.last() and (stays or units.at(index + 1).is-other)),
        typeset(index, size.density),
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
