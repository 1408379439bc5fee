# Three days of a web server's log. Needs private (a directory) and pages (a list).
# A day has 720 slots of two minutes, and a slot any number of requests.
function address(role,    text) {
  do text = pick("192.0.2. 198.51.100. 203.0.113.") between(2, 254); while (text in roles)
  roles[text] = role
  return text
}

function request(from, to, who, what, status,    slot) {
  slot = between(from, to)
  slots[slot, ++filled[slot]] = who "|" "\"" what "\" " status " " between(150, 990)
}

function logins(count, from, to, who, status) {
  while (count-- > 0) request(from, to, who, "POST /login", status)
}

function document(number) { return "GET /" private "/" documents[number] ".pdf" }

# Documents 1 to 14 are those that the intruder asks for, and only 1 is given.
function member(who, mistakes, start,    count) {
  logins(mistakes, start, start + 5, who, 401)
  logins(1, start + 6, start + 6, who, 200)
  for (count = between(2, 5); count > 0; count--)
    request(start + 7, start + 90, who, document(between(15, 50)), 200)
}

BEGIN {
  LAST = 3 * 720 - 1
  for (i = 1; i <= 50; i++) documents[i] = word()

  # Nearly all the guessing is in the oldest log. A member's address begins like the intruder's.
  intruder = pick("192.0.2. 198.51.100. 203.0.113.") between(11, 24)
  twin = intruder between(0, 9)
  roles[intruder] = "intruder"
  roles[twin] = "member"
  logins(between(36, 48), 200, 719, intruder, 401)
  entry = between(800, 1300)
  logins(2, 720, entry - 1, intruder, 401)
  logins(1, entry, entry, intruder, 200)
  for (i = 1; i <= 14; i++) request(entry + 1, LAST, intruder, document(i), i == 1 ? 200 : pick("403 404"))

  member(twin, 1, between(720, 2000))
  member(address("member"), between(7, 9), between(1440, 2000))
  for (i = 0; i < 24; i++) member(address("member"), between(0, 3), between(0, 2000))

  for (i = 0; i < 7; i++) {
    who = address("guesser")
    logins(i < 4 ? between(52, 75) : between(26, 50), 0, LAST, who, 401)
    for (j = 0; j < 4; j++) {
      request(0, LAST, who, "GET /login", 200)
      request(0, LAST, who, document(between(1, 50)), 403)
    }
  }

  who = address("crawler")
  for (i = 0; i < 220; i++) request(0, LAST, who, "GET /" (i % 3 ? pick(pages) : word()), i % 3 ? 200 : 404)
  for (i = 0; i < 120; i++) {
    who = address("visitor")
    for (j = between(2, 8); j > 0; j--) request(0, LAST, who, "GET /" pick(pages " login"), 200)
  }

  first = between(10, 25)
  for (slot = 0; slot <= LAST; slot++) {
    day = int(slot / 720)
    file = "access.log" (day < 2 ? "." (2 - day) : "")
    second = 0
    for (i = 1; i <= filled[slot]; i++) {
      second = between(second, 119)
      time = slot % 720 * 120 + second
      split(slots[slot, i], part, "|")
      printf "%s [%d/Jun %02d:%02d:%02d] %s\n", part[1], first + day, time / 3600, time / 60 % 60, time % 60, part[2] > file
    }
  }

  for (who in roles) print who, roles[who] > (scene "/roles")
  for (i = 1; i <= 50; i++) print documents[i], (i == 1 ? "taken" : i <= 14 ? "refused" : "other") > (scene "/roles")
}
