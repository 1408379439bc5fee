# A village, four clues, and the one resident whom they all fit. For each clue, six
# others fit the remaining three. Needs the names of the files, headers, rooms and
# colours (lists), and the formats of the statements.
function clock(minute) { return sprintf("%02d:%02d", minute / 60, minute % 60) }

function other_than(value, list,    choice) {
  do choice = pick(list); while (choice == value)
  return choice
}

function passage(minute, room, key) { passages[minute] = passages[minute] clock(minute) "," room "," key "\n" }

# An opening of a door that the witness cannot have heard, nor be thought to have.
function innocent_passage(key,    minute, room) {
  do {
    minute = between(DUSK, MIDNIGHT)
    room = pick(rooms)
  } while (room == door && minute >= from && minute <= to)
  passage(minute, room, key)
}

function testify(number, witness, text) { told[++testimonies] = sprintf(heading, number, witness) "\n" text }

function hearing(number, size, room, start, colour, mistaken) {
  testify(number, "Perle", sprintf(says_boots, size))
  testify(number, "Marisa", sprintf(says_door, room, clock(start), clock(start + 40)))
  testify(number, "Isaure", sprintf(says_sail, colour))
  testify(number, "Pablo", sprintf(says_sail, mistaken))
}

function mixed(file, header, rows, count,    i) {
  shuffle(rows, count)
  if (header != "") print header > file
  for (i = 1; i <= count; i++) print rows[i] > file
}

BEGIN {
  PEOPLE = 300; DUSK = 18 * 60; MIDNIGHT = 24 * 60 - 1
  SIZES = "37 38 39 40 41 42 43 44"
  FIRST = "Ada Bruno Clara Dario Elsa Felix Greta Hugo Irma Jonas Kira Luca Mila Nils Olga Pavel Rosa Sami Tessa Yann"
  LAST = "Abel Berg Costa Duval Evans Ferro Garcia Holm Ito Jansen Klein Lopez Moreau Novak Okafor Petit Quinn Rossi Silva Weber"
  split("boots door sail choir", clue, " ")
  split(headers, header, " ")

  size = pick(SIZES); door = pick(rooms); sail = pick(colours); mistaken = other_than(sail, colours)
  from = 60 * between(19, 22) + 10; to = from + 40

  for (p = 1; p <= PEOPLE; p++) ids[p] = "R" (100 + p)
  shuffle(ids, PEOPLE)

  # Person 1 is the thief, and person 2 the only one whom Pablo's colour would convict.
  for (p = 1; p <= PEOPLE; p++) {
    do {
      misfits = 0
      for (c = 4; c >= 1; c--) {
        fits[c] = p == 1 ? 1 : p <= 25 ? c != p % 4 + 1 : rand() < (c == 4 ? 0.6 : 0.2)
        if (!fits[c]) { misfits++; cleared = clue[c] }
      }
    } while (p > 25 && misfits < 2)

    do { given = pick(FIRST); family = pick(LAST) } while (named[given, family]++)
    do key = "K" between(1000, 9999); while (cut[key]++)
    print given, family, (p == 1 ? "thief" : p == 2 ? "pablo" : cleared) > (scene "/suspects")

    people[substr(ids[p], 2) - 100] = ids[p] "," given " " family "," (fits[1] ? size : other_than(size, SIZES))
    holders[p] = key "," ids[p]
    if (fits[2]) passage(between(from + 1, to - 1), door, key)
    for (i = between(1, 4); i > 0; i--) innocent_passage(key)

    do colour = other_than(sail, colours); while (p <= 25 && colour == mistaken)
    if (fits[3] || p <= 25 || rand() < 0.7) fleet[++hulls] = word() "," (fits[3] ? sail : p == 2 ? mistaken : colour) "," ids[p]
    if (!fits[4]) singers[++voices] = toupper(family) ", " given
  }

  print header[1] > residents
  for (p = 1; p <= PEOPLE; p++) print people[p] > residents
  mixed(keys, header[2], holders, PEOPLE)
  print header[3] > doors
  for (minute = DUSK; minute <= MIDNIGHT; minute++) printf "%s", passages[minute] > doors
  mixed(boats, header[4], fleet, hulls)
  mixed(choir, "", singers, voices)

  hearing(number, size, door, from, sail, mistaken)
  testify(number, "Otto", says_choir)
  opened[number] = 1
  for (i = 0; i < 14; i++) {
    do number = between(1000, 9999); while (opened[number]++)
    colour = pick(colours)
    hearing(number, pick(SIZES), pick(rooms), 60 * between(19, 22) + 10, colour, other_than(colour, colours))
    if (i % 3 == 0) testify(number, "Otto", says_choir)
  }
  shuffle(told, testimonies)
  for (i = 1; i <= testimonies; i++) write(sprintf("%s/%02d", statements, i), told[i])
}
