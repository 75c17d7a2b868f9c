// Lines of working, checks, tables and figures.
#import "page.typ": *

// ---- Maths and prose

#let maths-scope = (
  atom: body => body,
  lattice: math.mat.with(delim: none, align: left, column-gap: 1em),
  bigl: math.class("opening", math.stretch(sym.bracket.l, size: 1.9em)),
  bigr: math.class("closing", math.stretch(sym.bracket.r, size: 1.9em)),
  bigslash: math.stretch(sym.slash, size: 1.9em),
)
#let maths(source) = eval(source, mode: "math", scope: maths-scope)
// A number keeps its unit beside it, and has a true minus sign.
#let (before-unit, hyphen-as-minus) = (regex("(\\d) (mm|m|kN|%|years)\\b"), regex("(^|[ (])-(\\d)"))
#let tied(words) = words.replace(before-unit, found => found.captures.join("\u{a0}")).replace(hyphen-as-minus, found => found.captures.join("−"))
#let prose(spans) = spans.map(span => if type(span) == str { tied(span) } else if span != none { maths(span.maths) }).join()
#let sources(pieces) = pieces.map(piece => if piece == none { "\"\"" } else { piece.maths })

// Setting maths is most of the cost of a print, so each unbreakable piece is measured once at most.
#let piece(source) = box(text(top-edge: "bounds", bottom-edge: "bounds", maths("display(" + source + ")")))
#let at-most(run) = run.map(each => if each == none { 0 } else { each.ems }).sum(default: 0) * 1em
// One that is too wide is shrunk, alone, rather than cut off.
#let fit(body, width, room) = if width > room { box(text(size: 0.98em * (room / width), body)) } else { body }
#let pieces(run, room) = run.zip(sources(run)).map(((each, source)) => {
  if at-most((each,)).em * 10pt < room { piece(source) } else { context fit(piece(source), measure(piece(source)).width, room) }
}).join(sym.zws)

// A line breaks at its equals signs, which then line up, and after that at its operators.
#let equation(parts) = {
  let widest = at-most(parts.flatten()) + (parts.len() - 1) * 1.4em  // with its equals signs
  let parts = parts.map(sources)
  let parts = (parts.first(),) + parts.slice(1).map(part => ("\"\" = " + part.first(),) + part.slice(1))
  let last(n, body) = if n == parts.len() - 1 { text(fill: blue, body) } else { body }
  context if widest.to-absolute() < maths-width() - 1mm {
    par(leading: 0.53em, parts.enumerate().map(((n, part)) => last(n, part.map(piece).join())).join())
  } else {
    let measured = parts.map(part => part.map(piece).map(body => (body, measure(body).width)))
    let indent = measured.first().map(pair => pair.last()).sum()
    let (room, used) = (maths-width() - indent, 0mm)
    let body = measured.first().map(pair => fit(..pair, maths-width())).join(sym.zws)
    for (n, part) in measured.enumerate().slice(1) {
      let width = part.map(pair => pair.last()).sum()
      if n > 1 and used + width > room - 1mm { body += linebreak(); used = 0mm }
      used += width
      body += last(n, part.map(pair => fit(..pair, room)).join(sym.zws))
    }
    par(hanging-indent: indent, leading: 0.53em, body)
  }
}

// ---- Rows of working

#let clause(reference) = text(size: 0.5em + 2.6pt, fill: grey, {
  set par(leading: 0.45em)
  // The standard on one line and its clause on the next, if both do not fit.
  let joined = reference.replace("Table ", "Table\u{a0}").replace(" (", "\u{a0}(").replace("EN ", "EN\u{a0}")
  // What is too long for the margin may break after all.
  joined.split(" ").map(run => if run.clusters().len() > 22 { run.replace("\u{a0}(", " (") } else { run }).join(" ")
})
#let row(reference, sticky: false, ..cells) = block(breakable: false, sticky: sticky, spacing: 1.6em - 6.5pt, grid(
  columns: (margin-width, text-width, 1fr), column-gutter: (2 * gap, 3mm), align: horizon,
  clause(reference), ..cells,
))
#let wide(body) = grid.cell(colspan: 2, body)
#let stamp(word) = text(weight: "bold", fill: word-colour(word), tracking: 0.04em, word)
#let masked(body) = block(width: 100%, fill: white, outset: (y: 1.2mm), breakable: false, body)

// A label may reach a little past the edge of its drawing, so the view is widened. It takes no more of the page.
#let (bleed, svg-size) = (3mm, regex("width=\"[\\d.]+pt\" height=\"[\\d.]+pt\" viewBox=\"0 0 ([\\d.]+) ([\\d.]+)\""))
#let widened(svg) = svg.replace(svg-size, count: 1, found => {
  let (width, height) = found.captures.map(size => str(float(size) + 2 * bleed.pt()))
  let corner = "-" + str(bleed.pt())
  "width=\"" + width + "pt\" height=\"" + height + "pt\" viewBox=\"" + (corner, corner, width, height).join(" ") + "\""
})
#let picture(item) = masked({
  align(center, pad(-bleed * item.scale, image(bytes(widened(item.figure)), format: "svg", width: (176mm + 2 * bleed) * item.scale)))
  v(-0.5mm)
  align(center, text(size: 0.89em, fill: grey, style: "italic", prose(item.caption)))
})

// One with many columns is set closer, and takes the margin too.
#let data-table(item, sticky: false) = {
  row(item.clause, sticky: true, wide(text(weight: "semibold", prose(item.caption))))
  let (count, long) = (item.headings.len(), item.rows.len() > 13)
  let crowded = count > 9
  let body = table(
    columns: if crowded { (1fr,) + (auto,) * (count - 1) } else { (auto,) * count },
    inset: (left: 1.2mm, right: if crowded { 2mm } else if count > 7 { 3mm } else { 4mm }, y: 0.9em - 4.5pt),
    align: (x, _) => if crowded and x > 0 { right } else { left },
    stroke: (_, y) => (bottom: if y == 0 { 0.5pt + grey } else { 0.3pt + faint }),
    table.header(..item.headings.map(cell => text(size: 0.89em, fill: grey, prose(cell)))),
    ..item.rows.map(cells => cells.map(cell => table.cell(breakable: false, prose(cell)))).flatten(),
  )
  block(width: 100%, breakable: long, sticky: sticky and not long, fill: if crowded { white }, if crowded { body } else { inside(body) })
}

#let check(item, sticky: false) = row(item.clause, sticky: sticky, wide(block(
  width: 100%, inset: (y: 0.5em, right: 2mm), outset: (left: 1mm),
  fill: word-colour(item.word).lighten(92%),
  grid(
    columns: (text-width, 1fr, auto), column-gutter: 3mm, align: horizon,
    text(weight: "semibold", item.name),
    if item.maths == () { prose(item.finding) } else { pieces(item.maths, 88mm) },
    stamp(item.word),
  ),
)))

#let maths-of(line) = if line.form == "equation" { equation(line.parts) } else {
  let between = if line.form == "condition" [: #h(3mm, weak: true)] else { h(5mm, weak: true) + sym.zws }
  par(leading: 0.53em, line.parts.map(part => pieces(part, 102mm)).join(between))
}

// A check by its last formula.
#let brief(item) = for (n, line) in item.lines.enumerate(start: 1) {
  let last = n == item.lines.len()
  let named = [#text(weight: "semibold", item.check.name)#h(0.6em, weak: true)#sym.zws#text(fill: word-colour(item.check.word), item.check.ratio)]
  row(line.clause, sticky: not last, if last { named } else { prose(line.text) }, maths-of(line))
}

// Values without their working, running on.
#let values(item) = par(leading: 0.55em, text(size: 0.92em, item.entries.map(entry => {
  let shown = entry.shown.map(spans => if spans.len() == 1 and type(spans.first()) != str { box(prose(spans)) } else { prose(spans) })
  let cited = if entry.clause != "" { text(fill: grey, size: 0.88em, " (" + entry.clause.replace(" ", "\u{a0}") + ")") }
  [#prose(entry.text): #text(fill: blue, shown.join(", "))#cited.]
}).join(h(0.9em, weak: true) + sym.zws)))

#let form-of(item) = if item.is == "Line" { item.form } else { lower(item.is) }

#let working(item, sticky) = {
  let form = form-of(item)
  if item.is == "Line" { row(item.clause, sticky: sticky or form == "condition", prose(item.text), maths-of(item)) }
  else if form == "brief" { brief(item) }
  else if form == "values" { block(spacing: 1.6em - 6.5pt, sticky: sticky, inside(values(item))) }
  else if form == "answer" {
    let answer = text(weight: "semibold", fill: blue, prose(item.answer))
    row(item.clause, sticky: sticky, wide(grid(columns: (90mm, 1fr), column-gutter: 3mm, align: horizon, prose(item.text), answer)))
  }
  else if form == "note" { row(item.clause, sticky: sticky, wide(text(style: "italic", prose(item.text)))) }
  else if form == "heading" { heading(depth: 2, prose(item.text)) }
  else if form == "outcome" { check(item, sticky: sticky) }
  else if form == "table" { data-table(item, sticky: sticky) }
  else if form == "picture" { block(spacing: 1.25em, sticky: sticky, breakable: false, picture(item)) }
  else { panic("unknown form " + form) }
}

// What stays on the same page as the next item. The last line of a calculation stays with its closing list, so that
// the list is never alone on a page.
#let step-body(blocks, then: "end") = {
  let forms = ("heading", ..blocks.map(form-of), then, then)
  for (n, item) in blocks.enumerate() {
    let (before, form, next, after) = forms.slice(n, count: 4)
    let sticky = if form == "note" {
      next not in ("end", "note", "picture", "heading") or (before == "heading" and next == "note")
    } else if form == "table" {
      next == "note" and after in ("end", "closing", "heading")
    } else { next == "outcome" and form not in ("outcome", "picture") }
    working(item, sticky or next == "closing")
  }
}
