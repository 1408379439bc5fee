# A disk of records, with a runaway's rubbish among them, and the recorders' settings.
# Needs disk, settings, shelves (a list), output, complaint and gull.
function clock(time) { return sprintf("%02d:%02d:%02d", time / 3600 % 24, time / 60 % 60, time % 60) }

function path(prefix) { return pick(directories) "/" prefix word() pick(".log .log .dat .old") }

function record(file, lines, gulls,    time) {
  for (time = between(0, 9999); lines > 0; lines--)
    print clock(time += 60), (rand() < gulls ? gull : between(100, 999) " " between(100, 999)) > file
  close(file)
  print file > (scene "/records")
}

function rubbish(file, lines,    time, i, call, every) {
  every = int(lines / between(2, 4))
  time = between(0, 9999)
  for (i = 1; i <= lines; i++) {
    print clock(time += 3), complaint > file
    if (i % every != 40) continue
    call = "SOS " word() " 48." between(10, 99) "N 4." between(10, 99) "W"
    print clock(time), call > file
    print call > (scene "/calls")
  }
  close(file)
  print file > (scene "/rubbish")
}

BEGIN {
  count = split(shelves, shelf, " ")
  for (i = 1; i <= count; i++) for (j = 0; j < 3; j++) directories = directories " " disk "/" shelf[i] "/" word()
  system("mkdir -p " settings directories)

  # The largest file is a record, and so are some that hold errors.
  record(path(""), 3600, 0.01)
  for (i = 0; i < 2; i++) record(path(""), between(800, 1100), 0.02)
  for (i = 0; i < 60; i++) record(path(i < 3 ? "." : ""), between(5, 30), 0.02)

  live = path(".")
  rubbish(live, between(550, 650))
  for (i = 0; i < 3; i++) rubbish(path(i ? "" : "."), between(200, 350))

  # The first four are running. One of them used to write where the runaway does now.
  runaway = between(1, 4)
  former = (runaway + between(0, 2)) % 4 + 1
  for (i = 1; i <= 12; i++) {
    name = word() ".conf"
    file = i == runaway ? live : path(i % 2 ? "." : "")
    write(settings "/" name, "# " output "=" (i == former ? live : path("")) "\n" output "=" file)
    if (i > 4) record(file, 1, 0)
    else print (i == runaway ? "runaway" : "sound"), name, file > (scene "/recorders")
  }
}
