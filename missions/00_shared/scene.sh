# What the campaign's init.sh and check.sh files share. Source it in a subshell.
#
# A failed check runs init.sh again. So that the player's work survives, a
# mission lays out its "scene" once, and keeps its secrets in $SCENE until
# clean.sh or `spoil` removes that directory.

SCENE=$GSH_TMP/scene

# The player's aliases and options must not change what a mission does.
unalias -a
set +f +C

. "$MISSION_DIR/../../00_shared/files.sh"

## Laying out a scene

# Fails if this mission's scene is already laid out.
new_scene() {
  [ "$(noted mission 2>/dev/null)" != "$MISSION_DIR" ] || return 1
  # The player's directory may be about to go, and sh complains if it starts in one that has.
  cd "$GSH_HOME" || return
  rm -rf "$SCENE"
  mkdir -p "$SCENE/things"
  note mission "$MISSION_DIR"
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
note() { printf '%s\n' "$2" >"$SCENE/$1"; }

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

## Checking

# say FORMAT [ARGUMENT...]: printf for translated sentences.
say() (
  format=$1
  shift
  # shellcheck disable=SC2059
  printf -- "$format\n" "$@"
)

# fail FORMAT [ARGUMENT...]: ends the check, and keeps the player's work.
fail() {
  say "$@"
  remark kept
  exit 1
}

# spoil FORMAT [ARGUMENT...]: ends the check, and has the scene laid out again.
spoil() {
  say "$@"
  remark afresh
  rm -rf "$SCENE"
  exit 1
}

# ask FORMAT [ARGUMENT...]: reads a line into $answer, without its outer blanks.
ask() {
  printf '%s ' "$(say "$@")"
  read -r answer
  [ -t 0 ] || echo
  [ -n "$answer" ] || fail %s "$(remark silent)"
}

# mind_capitals RIGHT: ends the check if $answer differs from RIGHT by its capitals alone.
mind_capitals() {
  [ "$answer" != "$1" ] || return 0
  ! printf '%s\n' "$answer" | grep -qixF -e "$1" || fail %s "$(remark capitals)"
}

# typed [N]: the player's last commands, newest first.
typed() {
  set -- "${1:-20}"
  . fc-lnr.sh
}

# shown PATH: the path as the player would type it, from ~.
shown() {
  case $1 in
    "$GSH_HOME" | "$GSH_HOME"/*) printf '~%s\n' "${1#"$GSH_HOME"}" ;;
    *) printf '%s\n' "$1" ;;
  esac
}

# is_thing FILE [NAME]: whether FILE is the thing that was made under that name.
is_thing() { [ -f "$1" ] && [ ! -L "$1" ] && cmp -s -- "$1" "$SCENE/things/${2:-${1##*/}}"; }

# find_thing NAME: where in the world that thing is now, under any name.
find_thing() {
  grep -rlxFs -e "$(tail -n 1 "$SCENE/things/$1")" "$GSH_HOME" | head -n 1
}

# expect_kept NAME DIRECTORY: the thing has not been touched.
expect_kept() {
  is_thing "$2/$1" || spoil %s "$(remark missing "$1" "$(shown "$2")")"
}

# expect_moved NAME FROM TO: the thing is in directory TO, and no longer in FROM.
expect_moved() {
  if is_thing "$3/$1"; then
    [ ! -e "$2/$1" ] || fail %s "$(remark copied "$1" "$(shown "$2")")"
  elif is_thing "$2/$1"; then
    [ ! -e "$3/$1" ] || fail %s "$(remark forged "$(shown "$3")" "$1")"
    fail %s "$(remark unmoved "$1" "$(shown "$2")")"
  else
    found=$(find_thing "$1")
    if [ -z "$found" ] || ! is_thing "$found" "$1"; then
      spoil %s "$(remark lost "$1")"
    fi
    fail %s "$(remark astray "$1" "$(shown "$found")" "$(shown "$3")")"
  fi
}

# expect_copied NAME FROM TO: the thing is in both directories.
expect_copied() {
  if is_thing "$3/$1" && [ ! -e "$2/$1" ]; then
    fail %s "$(remark moved "$1" "$(shown "$2")")"
  fi
  expect_kept "$1" "$2"
  [ -e "$3/$1" ] || fail %s "$(remark uncopied "$1" "$(shown "$3")")"
  is_thing "$3/$1" || fail %s "$(remark forged "$(shown "$3")" "$1")"
}

# expect_swept DIRECTORY: of the scattered files, just the right ones remain.
expect_swept() {
  while read -r name; do
    [ -e "$1/$name" ] || spoil %s "$(remark missing "$name" "$(shown "$1")")"
  done <"$SCENE/stay"
  while read -r name; do
    [ ! -e "$1/$name" ] || fail %s "$(remark unmoved "$name" "$(shown "$1")")"
  done <"$SCENE/go"
}

# expect_gathered DIRECTORY [LIST]: the scattered files that had to go are there.
expect_gathered() {
  mark=$(noted mark)
  while read -r name; do
    line=
    [ ! -f "$1/$name" ] || read -r line <"$1/$name"
    [ "$line" = "$mark" ] || spoil %s "$(remark absent "$name" "$(shown "$1")")"
  done <"$SCENE/${2:-go}"
}
