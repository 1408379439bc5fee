# What the campaign's init.sh and check.sh files share. Source it in a subshell.
#
# A failed check runs init.sh again. So that the player's work survives, a
# mission lays out its "scene" once, and keeps its secrets in $SCENE until
# clean.sh or `spoil` removes that directory.

SCENE=$GSH_TMP/scene
# Lines of "KEY VALUE": what is noted for this scene, and what was for the mission's earlier ones.
SCENE_NOTES=$GSH_TMP/scene.notes
FORMER_NOTES=$GSH_TMP/scene.former

# The player's aliases and options must not change what a mission does.
unalias -a
set +f +C

. "$MISSION_DIR/../../00_shared/verdicts.sh"
. "$MISSION_DIR/../../00_shared/files.sh"

# Fails if this mission's scene is already laid out.
new_scene() {
  [ "$(noted mission 2>/dev/null)" != "$MISSION_DIR" ] || return 1
  # The player's directory may be about to go, and sh complains if it starts in one that has.
  cd "$GSH_HOME" || return
  rm -rf "$SCENE"
  mkdir -p "$SCENE/things"
  if [ -f "$SCENE_NOTES" ] && read -r _first <"$SCENE_NOTES" && [ "$_first" = "mission $MISSION_DIR" ]; then
    cat "$SCENE_NOTES" >>"$FORMER_NOTES"
  else
    : >"$FORMER_NOTES"
  fi
  : >"$SCENE_NOTES"
  note mission "$MISSION_DIR"
  # Whatever is newer than this file is the player's doing.
  trap '[ ! -d "$SCENE" ] || : >"$SCENE/.laid"' EXIT
}

# fresh_room Keep/Study: makes or empties a place, and prints its path. The
# directory itself stays, since the player may be standing in it.
fresh_room() (
  room=$(place "$1")
  [ -d "$room" ] || rm -f "$room"
  mkdir -p "$room"
  chmod -R u+rwX "$room"
  # The test spares a new game the download of find.
  [ -z "$(ls -A "$room")" ] || find "$room" -mindepth 1 -delete
  printf '%s\n' "$room"
)

# note KEY VALUE: puts a value aside, for `noted KEY`.
note() {
  printf '%s\n' "$2" >"$SCENE/$1"
  printf '%s %s\n' "$1" "${2%%
*}" >>"$SCENE_NOTES"
}

# formerly KEY: the values that KEY had in this mission's earlier scenes, oldest first.
formerly() { [ ! -f "$FORMER_NOTES" ] || sed -n "s/^$1 //p" "$FORMER_NOTES"; }

# between LOW HIGH: a random number, both ends included.
between() { echo $(($1 + $(RANDOM) % ($2 - $1 + 1))); }

# pick WORD...: one of its arguments, at random.
pick() {
  shift $(($(RANDOM) % $#))
  printf '%s\n' "$1"
}

# words N: N different random words of six letters, easy to read and to type.
words() {
  awk -v count="$1" -v seed="$(RANDOM)" '
    function letter(set) { return substr(set, 1 + int(rand() * length(set)), 1) }
    function syllable() { return letter("bdflmnrtv") letter("aeiou") }
    BEGIN {
      srand(seed)
      while (count > 0) {
        word = syllable() syllable() syllable()
        if (!seen[word]++) { print word; count-- }
      }
    }'
}
word() { words 1; }

# shuffled: the lines of its input, in a random order.
shuffled() {
  awk -v seed="$(RANDOM)" 'BEGIN { srand(seed) } { print int(rand() * 1000000), $0 }' |
    sort -n | cut -d ' ' -f 2-
}

# thing FILE TEXT: a file with a serial number, which cannot be made by hand.
thing() {
  printf '%s\n#%s\n' "$2" "$(random_string 8)" | tee "$SCENE/things/${1##*/}" >"$1"
}

# scatter go|stay: makes a file here for each name on the input, and notes
# whether the player has to take it away or to leave it.
scatter() {
  [ -e "$SCENE/mark" ] || note mark "#$(random_string 8)"
  mark=$(noted mark)
  tee -a "$SCENE/$1" | while read -r name; do echo "$mark" >"$name"; done
}
