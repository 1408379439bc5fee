# Two watches' settings, the tools on their PATH, the bulletin and its tables.
# Needs day, night, tools, tides, bulletin, variables (four names), and three comments.
# Three things are wrong at night: a variable is set again later, another is not
# exported, and a private version of a command comes first in PATH.
function add(watch, number, text) { lines[watch, number, ++filled[watch, number]] = text }

function table(file, count,    i, heights) {
  for (i = 1; i <= count; i++) heights[i] = 100 + 3 * i + between(0, 2)
  shuffle(heights, count)
  for (i = 1; i <= count; i++)
    printf "%s %02d:%02d %d\n", ports[i % 5], between(0, 23), between(0, 59), heights[i] > file
}

function script(file, text) {
  write(file, "#!/bin/sh\n" text)
  programs = programs " " file
}

function settle(watch,    number, file, i, held) {
  for (number = 1; number <= FILES; number++) {
    for (i = 1; i <= filled[watch, number]; i++) held[i] = lines[watch, number, i]
    shuffle(held, filled[watch, number])
    file = watch ".d/" (10 + 3 * number) "-" word()
    for (i = 1; i <= filled[watch, number]; i++) print held[i] > file
    close(file)
  }
}

BEGIN {
  FILES = 24
  split(variables, name, " ")
  for (i = 0; i < 5; i++) ports[i] = word()
  for (i = 1; i <= 5; i++) boxes = boxes " " (box[i] = tools "/" word())
  system("mkdir -p " day ".d " night ".d" boxes)
  table(tides, 200)
  table(scene "/table", 60)

  script(bulletin, "# " purpose "\n" \
    "# " sprintf(notation, "${" name[3] ":-3}", name[3]) "\n" \
    "grep \"^${" name[1] ":-" ports[0] "} \" \"${1:-" tides "}\" |\n" \
    "  awk -v d=\"${" name[2] ":-0}\" -v u=\"${" name[4] ":-?}\" '{ print $3 + d, u, $2, $1 }' |\n" \
    "  sort -rn |\n" \
    "  head -n \"${" name[3] ":-3}\"")

  # Box 1 comes first at night, and holds the impostor. Box 2 holds one that is never reached.
  for (i = 1; i <= 5; i++) {
    for (j = 0; j < 4; j++) {
      tool = word()
      script(box[i] "/" tool, "echo " tool)
      print tool, box[i] > (scene "/tools")
    }
    add(day, between(1, FILES), "export PATH=\"$PATH:$PWD/" box[i] "\"")
    add(night, between(1, FILES), "export PATH=\"" (i == 1 || i == 3 ? "$PWD/" box[i] ":$PATH" : "$PATH:$PWD/" box[i]) "\"")
  }
  version["sort"] = "exec /usr/bin/sort -n"
  version["head"] = "exec /usr/bin/tail \"$@\""
  impostor = pick("sort head")
  for (command in version) script(box[command == impostor ? 1 : 2] "/" command, "# " excuse "\n" version[command])

  right[1] = ports[1]; other[1] = ports[2]
  right[2] = between(11, 40); other[2] = between(41, 70)
  right[3] = between(5, 6); other[3] = between(7, 8)
  right[4] = "cm"; other[4] = "mm"
  overridden = between(1, 4)
  unexported = (overridden + between(0, 2)) % 4 + 1
  for (i = 1; i <= 4; i++) {
    add(day, between(1, FILES), "export " name[i] "=" right[i])
    add(night, between(7, 14), (i == unexported ? "" : "export ") name[i] "=" right[i])
    if (i != unexported) add(night, i == overridden ? between(15, FILES) : between(1, 6), "export " name[i] "=" other[i])
    add(night, between(1, FILES), "# export " name[i] "=" other[i])
    print name[i] "=" right[i] > (scene "/needed")
    keep(name[i] "_" toupper(word()), other[i])
  }

  for (i = 0; i < 130; i++) {
    # bash keeps LINENO for itself: no setting of that name would reach a program.
    do variable = toupper(word()); while (variable == "LINENO")
    value = i % 2 ? word() : between(1, 999)
    add(day, i % FILES + 1, "export " variable "=" value)
    if (i % 13) keep(variable, i % 3 ? value : between(1, 999))
    else add(night, between(1, FILES), variable "=" value)
  }
  settle(day)
  settle(night)
  system("chmod +x" programs)
}

# A setting of the night watch that has nothing to do with the bulletin.
function keep(variable, value) {
  add(night, kept++ % FILES + 1, "export " variable "=" value)
  print variable "=" value > (scene "/kept")
}
