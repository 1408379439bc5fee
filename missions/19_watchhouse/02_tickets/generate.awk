# The weighing tickets, and the totals that each likely mistake leads to.
# Needs fish (a list), crate (its weight), count, and the words and file names.
function scrawl(text,    style) {
  style = between(1, 5)
  if (style == 1) text = toupper(text)
  if (style == 2) text = toupper(substr(text, 1, 1)) substr(text, 2)
  return (rand() < 0.15 ? " " : "") text (rand() < 0.1 ? " " : "")
}

function typed(t,    comma) {
  comma = rand() < 0.2 ? ";" : ","
  return (first + t) comma scrawl(boat[t]) comma scrawl(kinds[kind[t]]) comma \
    amount[t] (rand() < 0.8 ? " " : "") scrawl(crated[t] ? crates : "kg")
}

# What makes two lines the same to someone using that method. In methods 0 to 7,
# each bit is a kind of mess cleaned first; 8 removes nothing; 9 and 10 ignore the number.
function identity(method, i,    text, t) {
  t = ticket[i]
  if (method == 8) return i
  if (method > 8) return (method == 9 ? boat[t] : "") " " kind[t] " " amount[t] " " crated[t]
  text = line[i]
  if (method % 2) text = tolower(text)
  if (int(method / 2) % 2) gsub(/ /, "", text)
  if (method >= 4) gsub(/;/, ",", text)
  return text
}

function outcome(method, weight, verdict,    k, text) {
  for (k = 1; k <= KINDS; k++) text = text (loose[method, k] + weight * boxed[method, k]) ","
  print text, verdict > (scene "/outcomes")
}

BEGIN {
  KINDS = split(fish, kinds, " ")
  first = between(1000, 8000)
  for (i = 0; i < 15; i++) boats = boats " " word()

  # No two fish may tie.
  do {
    split("", total); split("", tied)
    for (t = 1; t <= count; t++) {
      boat[t] = pick(boats)
      kind[t] = t % 20 ? between(1, KINDS) : t / 20 % KINDS + 1
      crated[t] = rand() < 0.12
      amount[t] = crated[t] ? between(2, 6) : between(5, 60)
      # Two honest tickets that differ only by their number.
      if (t % 20 == 7 && t > 20) {
        boat[t] = boat[t - 9]; kind[t] = kind[t - 9]; crated[t] = crated[t - 9]; amount[t] = amount[t - 9]
      }
      total[kind[t]] += amount[t] * (crated[t] ? crate : 1)
    }
    ties = 0
    for (k = 1; k <= KINDS; k++) ties += tied[total[k]]++
  } while (ties)

  for (t = 1; t <= count; t++) ticket[t] = t
  lines = count + between(50, 70)
  for (i = count + 1; i <= lines; i++) ticket[i] = between(1, count)
  shuffle(ticket, lines)

  for (i = 1; i <= lines; i++) {
    t = ticket[i]
    line[i] = (t in earlier) && rand() < 0.4 ? earlier[t] : typed(t)
    earlier[t] = line[i]
    if (i % 80 == 1) print header > tickets
    print line[i] > tickets
    page += amount[t] * (crated[t] ? crate : 1)
    if (i % 80 == 0) { print subtotal ",,," page " kg\n" > tickets; page = 0 }

    for (method = 0; method <= 10; method++) {
      if (met[method, identity(method, i)]++) continue
      if (crated[t]) boxed[method, kind[t]] += amount[t]
      else loose[method, kind[t]] += amount[t]
    }
  }

  outcome(7, crate, "right")
  outcome(8, 1, "draft")
  for (method = 0; method <= 10; method++) {
    if (method != 7) outcome(method, crate, method < 7 ? "disguised" : method == 8 ? "repeats" : "lookalikes")
    outcome(method, 1, "crates")
    outcome(method, 0, "crates")
  }
  for (k = 1; k <= KINDS; k++) print kinds[k], loose[8, k] + boxed[8, k] > draft
}
