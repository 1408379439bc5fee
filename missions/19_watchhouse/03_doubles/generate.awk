# Claw prints, all of one size, under names that say nothing of their contents.
# Needs drawers and stems (lists), and endings (with commas between them).
function ridges(    text, i) {
  for (i = 1; i <= 8 * 25 - 1; i++) text = text (i % 25 ? letter("()~-.") : "\n")
  return text
}

# Another print, which differs by one character in its middle rows.
function lookalike(text,    at) {
  at = 25 * between(2, 5) + between(1, 24)
  return substr(text, 1, at - 1) letter("()~-.") substr(text, at + 1)
}

function file(text, ending,    path) {
  do path = pick(drawers) "/" pick(stems) " " between(1, 6) ending; while (path in taken)
  taken[path] = 1
  write(path, text)
}

BEGIN {
  ENDINGS = split(endings, tails, ",")
  count = between(70, 80)
  for (i = 1; i <= count; i++) {
    do prints[i] = i > 45 ? lookalike(prints[i - 40]) : ridges(); while (drawn[prints[i]]++)
    # Print 1 is called a copy, and is the only one of its kind.
    copies = i == 1 ? 1 : i == 2 ? 4 : pick("1 1 1 2 2 3")
    while (copies-- > 0) pile[++files] = i
  }
  shuffle(pile, files)
  for (i = 1; i <= files; i++) {
    which = pile[i] == 1 ? 0 : i % (ENDINGS + 2)
    file(prints[pile[i]], which < ENDINGS ? " " tails[which + 1] : "")
  }
}
