# Functions for each mission's generate.awk. Needs the variables seed and scene.
BEGIN { srand(seed) }

function between(low, high) { return low + int(rand() * (high - low + 1)) }

function letter(set) { return substr(set, between(1, length(set)), 1) }

# One of the words of a list.
function pick(list,    parts, count) {
  count = split(list, parts, " ")
  return parts[between(1, count)]
}

# A word of six letters that has not been given before.
function word(    text, i) {
  do {
    text = ""
    for (i = 0; i < 3; i++) text = text letter("bdflmnrtv") letter("aeiou")
  } while (GIVEN[text]++)
  return text
}

function shuffle(array, count,    i, j, held) {
  for (i = count; i > 1; i--) {
    j = between(1, i)
    held = array[i]; array[i] = array[j]; array[j] = held
  }
}

function write(file, text) { print text > file; close(file) }

function note(key, value) { write(scene "/" key, value) }
