// The blocks that stand across the page: verdicts, inputs, notes and a pack's contents.
#import "prose.typ": *

#let bar(item) = if item.utilisation != none { box(width: 34mm, height: 2.4mm, fill: wash, {
  let share = calc.min(item.utilisation / 1.25, 1)
  place(left, rect(width: share * 100%, height: 100%, fill: word-colour(item.word).lighten(15%)))
  place(left, dx: 80%, dy: -0.5mm, line(angle: 90deg, length: 3.4mm, stroke: 0.6pt + ink))
}) }

#let banner(word, reasons) = block(spacing: 1.05em, grid(
  columns: (if word.len() > 6 { auto } else { margin-width + gap }, 1fr), align: horizon, inset: 0.9em,
  fill: (word-colour(word), word-colour(word).lighten(92%)),
  align(center, text(size: 1.75em, weight: "bold", fill: white, tracking: 0.04em, word)),
  text(size: 1.1em, reasons),
))

#let notice(label, body, strong: true) = block(
  width: 100%, spacing: 0.62em, inset: 0.62em, fill: if strong { amber.lighten(88%) } else { wash },
  stroke: if strong { (left: 2pt + amber) },
)[#text(weight: "bold", fill: amber, label) #body]

#let assumed-facts(rows) = rows.map(entry => [#prose(entry.text): #strong(tied(entry.value))]).join("; ") + [.]

#let ruled-table(columns, headings, cells, align: horizon) = table(
  columns: columns, inset: (x: 1.6mm, y: 0.9em - 4.3pt), align: align,
  stroke: (_, y) => (bottom: if y == 0 { 0.5pt + grey } else { 0.3pt + faint }),
  table.header(..headings.map(cell => text(size: 0.89em, fill: grey, cell))), ..cells.flatten(),
)

#let check-table(item) = {
  let middle(check) = if not item.with_figures { (bar(check),) }
    else if check.effect == none { (table.cell(colspan: 2, text(size: 0.89em, prose(check.finding))),) }
    else { (prose((check.effect,)), prose((check.resistance,))) }
  let headings = if item.with_figures { ([Effect], [Resistance]) } else { ([],) }
  let wordy = item.with_figures and item.checks.any(check => check.effect == none)
  ruled-table(
    (1fr, auto, ..headings.map(_ => if wordy { 33mm } else { auto }), auto, auto), ([Check], [Clause], ..headings, [Utilisation], [Verdict]),
    item.checks.map(check => (
      check.name, text(size: 0.89em, fill: grey, check.clause), ..middle(check), align(right, check.ratio), stamp(check.word),
    )),
  )
}

#let cover(item) = pad(y: 5mm, {
  if item.has_logo { place(right, box(width: 45mm, height: 20mm, image(logo, fit: "contain", height: 100%))) }
  pad(right: if item.has_logo { 48mm } else { 0mm }, {
    text(size: 12pt, fill: blue, weight: "semibold")[Structural calculations]
    if item.project != "" { block(above: 4mm, text(size: 21pt, weight: "semibold", item.project)) }
    if item.subject != "" { block(above: 4mm, text(size: 13pt, item.subject)) }
    for (label, fact) in item.facts { block(above: 4mm)[#text(fill: grey, label + ":") #fact] }
  })
})

// What goes with a verdict is listed under it.
#let contents(item) = context ruled-table(
  (auto, 1.1fr, 1fr, auto, auto, auto), ([No.], [Calculation], [Governing check], [Utilisation], [Verdict], [Sheet]),
  item.rows.zip(data.starts).map(((entry, before)) => {
    let sheet = str(counter(page).final().first() + before + 1)
    let cells = (
      entry.label, link("sheet:" + sheet, entry.title), text(size: 0.89em, entry.governing), align(right, entry.ratio),
      stamp(entry.word), align(right, link("sheet:" + sheet, sheet)),
    )
    let remark(each) = if each.label == "" { text(fill: grey, prose(each.text)) } else [
      #text(weight: "bold", fill: if each.label in ("Fails", "Not computed") { red } else { amber }, each.label + ".") #prose(each.text)
    ]
    if entry.remarks == () { cells } else {
      // The number spans both rows, which keeps them on one page unless the remarks are many.
      (table.cell(rowspan: 2, align: top, breakable: entry.remarks.len() > 6, cells.first()),)
      cells.slice(1).map(table.cell.with(stroke: (bottom: none)))
      (table.cell(colspan: 5, inset: (top: 0mm), text(size: 0.89em, entry.remarks.map(remark).join(linebreak()))),)
    }
  }),
)

// A long list goes under its description, across the whole column.
#let is-long(entry) = entry.value.len() > 60 or "\n" in entry.value
#let value-width(rows) = if rows.any(entry => entry.value.len() > 30 and not is-long(entry)) { 34mm } else { 26mm }
#let input-row(entry) = {
  let symbol = prose((entry.symbol,)) + []
  let entries = tied(entry.value).split(", ").map(each => if is-long(entry) and each.len() < 30 and "\n" not in each { box(each) } else { each })
  let value = if entry.mark == "assumed" { text(fill: amber, weight: "bold", entries.join(", ") + "\u{a0}*") } else { entries.join(", ") }
  value += [#if entry.mark == "default" { text(fill: grey, "\u{a0}†") }#if entry.source != "" { text(fill: blue, "\u{a0}‡") }]
  if is-long(entry) {
    (..(prose(entry.text), symbol, []).map(table.cell.with(stroke: (bottom: none), breakable: false)), table.cell(colspan: 3, value))
  } else { (prose(entry.text), symbol, value).map(table.cell.with(breakable: false)) }
}

// The rough height of each row. Measuring would set every symbol twice.
#let row-heights(rows) = {
  let lines(letters, width) = calc.max(1, calc.ceil(letters * 1.35mm / (width - 1.6mm)))
  let width = value-width(rows)
  rows.map(entry => {
    let described = lines(entry.text.map(span => if type(span) == str { span.len() } else { 2 }).sum(default: 0), 76mm - width)
    let letters = entry.value.len() + 2
    0.6mm + 3.5mm * if is-long(entry) { described + entry.value.split("\n").map(each => lines(each.len(), 87mm)).sum() } else { calc.max(described, lines(letters, width)) }
  })
}
#let group-height(group) = 6.6mm + row-heights(group.facts).sum(default: 0mm)

#let input-group(group) = block(breakable: group-height(group) > 25mm, spacing: 0.8em, table(
  columns: (1fr, 11mm, value-width(group.facts)), inset: (x: 0.8mm, y: 0.33em), align: horizon,
  stroke: (_, y) => (bottom: if y == 0 { 0.5pt + grey } else { 0.3pt + faint }),
  table.header(table.cell(colspan: 3, text(weight: "semibold", fill: blue, group.title))),
  ..group.facts.map(input-row).flatten(),
))

// Two columns, as nearly level as can be. A group is divided between them only if that saves a good deal.
#let level-columns(groups) = {
  let heights = groups.map(group-height)
  let total = heights.sum(default: 0mm)
  let best = (height: total, columns: (groups, ()))
  for (n, group) in groups.enumerate() {
    let (left, rows) = (heights.slice(0, n).sum(default: 0mm) + 6.6mm, group.facts)
    for (count, row-height) in row-heights(rows).enumerate(start: 1) {
      left += row-height
      let divided = count < rows.len()
      let height = if divided { calc.max(left, total - left + 6.6mm) + 10mm } else { calc.max(left, total - left) }
      if height < best.height {
        let rest = if divided { ((title: group.title + ", continued", facts: rows.slice(count)),) } else { () }
        best = (height: height, columns: (groups.slice(0, n) + (group + (facts: rows.slice(0, count)),), rest + groups.slice(n + 1)))
      }
    }
  }
  best.columns
}

#let input-tables(groups) = block({
  set text(size: 0.945em)
  let marks = groups.map(group => group.facts.map(entry => entry.mark)).flatten()
  let key = (
    if "assumed" in marks [#text(fill: amber, weight: "bold", "*") A fact of the job that was assumed, not given.],
    if "default" in marks [#text(fill: grey)[†] Left at its default, not given for this calculation.],
  ).filter(each => each != none)
  if key != () { block(below: 2mm, sticky: true, text(size: 0.94em, key.join(h(5mm)))) }
  grid(columns: (1fr, 1fr), column-gutter: 6mm, ..level-columns(groups).map(column => column.map(input-group).join()))
  for entry in groups.map(group => group.facts).flatten().filter(entry => entry.source != "") {
    block(above: 2mm, text(size: 0.94em)[#text(fill: blue)[‡] #prose(entry.text): #entry.source])
  }
})

#let said(item) = {
  let form = item.is
  if form == "Title" {
    v(1mm)
    text(size: 1.88em, weight: "semibold", item.text)
    let basis = if item.basis != "" { text(fill: grey, item.basis + ".") }
    block(above: 0.8em, [#if item.kind != "" { strong(item.kind + ". ") }#prose(item.scope) #basis])
  }
  else if form == "Verdict" { banner(item.word, item.reasons.map(prose).join(if item.reasons.len() > 3 [ ] else { linebreak() })) }
  else if form == "Assumed" { notice("Assumed, not given.", assumed-facts(item.facts)) }
  else if form == "Notice" { notice(item.label + ".", prose(item.text), strong: item.label != "Warning") }
  else if form == "Outcomes" { check-table(item) }
  else if form == "Words" { block(width: 100%, above: 1em, inset: 2mm, fill: wash, item.nodes.map(node).join()) }
  else if form == "Picture" { picture(item) }
  else if form == "Inputs" { input-tables(item.groups) }
  else if form == "Values" { values(item) }
  else if form == "Bullets" and item.run_on { par(item.items.map(each => [•~] + prose(each)).join(h(0.7em, weak: true) + sym.zws)) }
  else if form == "Bullets" { list(..item.items.map(prose), spacing: 0.56em, tight: false) }
  else if form == "Caution" { block(above: 1em, text(fill: amber, item.text)) }
  else if form == "Aside" { item.paragraphs.map(each => par(text(fill: grey, breakable(each)))).join() }
  else if form == "Cover" { cover(item) }
  else if form == "Contents" { contents(item) }
  else if form == "Register" { ruled-table(item.widths.map(width => width * 1fr), item.headings, item.rows.map(cells => cells.map(cell => pad(y: 0.7mm, cell)))) }
  else { panic("unknown block " + form) }
}
