# What the missions that start processes share. Source it after scene.sh.

MACHINES=$SCENE/machines

# build_machine SCRIPT NAME: `ps` shows a script under the name of its file.
build_machine() {
  mkdir -p "$MACHINES"
  cp "$1" "$MACHINES/$2"
  chmod +x "$MACHINES/$2"
}

# start_machine NAME: returns once the machine is ready, which it shows by
# closing its standard output.
start_machine() {
  ("$MACHINES/$1" 2>/dev/null &) | cat
}

# scene_needs NAME: a saved game keeps files but not processes, so a scene in
# which that machine is gone has to be laid out again.
scene_needs() {
  [ "$(machine_state "$1")" = gone ] || return 0
  scrap_machines
  rm -rf "$SCENE"
}
