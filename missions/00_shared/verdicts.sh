# How a check asks and fails, and finds what became of things. scene.sh sources it.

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
  warn_stale
  remark kept
  exit 1
}

# spoil FORMAT [ARGUMENT...]: ends the check, and has the scene laid out again.
spoil() {
  say "$@"
  warn_stale
  remark afresh
  rm -rf "$SCENE"
  exit 1
}

# ask FORMAT [ARGUMENT...]: reads a line into $answer, without its outer blanks.
ask() {
  printf '%s ' "$(say "$@")"
  read -r answer
  [ -t 0 ] || echo
  _given=$answer
  [ -n "$answer" ] || fail %s "$(remark silent)"
}

# mind_capitals RIGHT: ends the check if $answer differs from RIGHT by its capitals alone.
mind_capitals() {
  [ "$answer" != "$1" ] || return 0
  ! printf '%s\n' "$answer" | grep -qixF -e "$1" || fail %s "$(remark capitals)"
}

# is_stale VALUE: whether it was noted for an earlier scene, and is not for this
# one. A single character would too often be so by chance.
is_stale() {
  [ "${#1}" -gt 1 ] && [ -s "$FORMER_NOTES" ] &&
    cut -d ' ' -f 2- "$FORMER_NOTES" | grep -qxF -e "$1" &&
    ! cut -d ' ' -f 2- "$SCENE_NOTES" | grep -qxF -e "$1"
}

# warn_stale: what `fail` and `spoil` add when the answer to `ask` is out of date.
warn_stale() { ! is_stale "${_given-}" || remark stale "$_given"; }

# mind_stale: ends the check, with that reason alone, if $answer is out of date.
mind_stale() {
  is_stale "$answer" || return 0
  _given=
  fail %s "$(remark stale "$answer")"
}

# mind_slips RIGHT: ends the check if $answer is the word RIGHT with other capitals,
# with spaces or more around it, or is out of date. RIGHT must be too long to guess.
mind_slips() {
  [ "$answer" != "$1" ] || return 0
  mind_capitals "$1"
  ! printf '%s\n' "$answer" | tr -d ' ' | grep -qiF -e "$1" || fail %s "$(remark padded)"
  mind_stale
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

# whereabouts NAME: every file in the world that is that thing, or a copy of it.
whereabouts() (
  serial=$(tail -n 1 "$SCENE/things/$1")
  grep -rlxFs -e "$serial" "$GSH_HOME" | while IFS= read -r path; do
    ! is_thing "$path" "$1" || printf '%s\n' "$path"
  done
)

# scene_files: every file in the world that `thing` or `scatter` made, and their copies.
scene_files() {
  tail -qn 1 "$SCENE"/things/* "$SCENE/mark" 2>/dev/null | grep -x '#[[:alnum:]]\{8\}' |
    grep -rlxFs -f - "$GSH_HOME"
}

# explain_name FILE DIRECTORY: if FILE has about the name of the directory that it
# was meant to go into, says how that comes about.
explain_name() {
  ! printf '%s\n' "$1" | resembling "${2##*/}" >/dev/null ||
    remark misnamed "$(shown "${1%/*}")" "${1##*/}" "$(shown "$2")"
}

# mind_misnamed DIRECTORY: spoils the scene if one of its files has been given that directory's name.
mind_misnamed() {
  set -- "$(scene_files | resembling "${1##*/}")" "$1"
  [ -z "$1" ] || spoil %s "$(explain_name "$1" "$2")"
}

# mind_strays FROM TO NAME...: ends the check if one of the things, or a copy, is
# anywhere but in those two directories under its own name.
mind_strays() {
  _from=$1 _to=$2
  shift 2
  for _name; do
    _stray=$(whereabouts "$_name" | grep -vxF -e "$_from/$_name" -e "$_to/$_name" | head -n 1)
    [ -n "$_stray" ] || continue
    _kind=strayed
    [ ! -e "$_from/$_name" ] || _kind=miscopied
    fail %s "$(remark "$_kind" "$_name" "$(shown "$_stray")" "$(shown "$_to")" && explain_name "$_stray" "$_to")"
  done
}

# how_lost NAME TO: says what became of a thing that was on its way to directory TO, and is nowhere.
how_lost() (
  scene_files | while IFS= read -r path; do
    other=$(grep -lxF -e "$(tail -n 1 "$path")" "$SCENE"/things/* | head -n 1)
    other=${other##*/}
    case $other in '' | "$1" | "${path##*/}") continue ;; esac
    if [ "${path##*/}" = "$1" ]; then
      remark replaced "$1" "$other"
    elif printf '%s\n' "$path" | resembling "${2##*/}" >/dev/null; then
      remark overwritten "$1" "${path##*/}" "$other"
      explain_name "$path" "$2"
    else
      continue
    fi
    break
  done | grep . || remark lost "$1"
)

# expect_unharmed TO NAME...: the things that must go to directory TO still exist.
# Ask this first: there is no use in mending a slip in a scene that is spoilt.
expect_unharmed() {
  _to=$1
  shift
  for _name; do
    is_thing "$_to/$_name" || [ -n "$(whereabouts "$_name")" ] || spoil %s "$(how_lost "$_name" "$_to")"
  done
}

# expect_kept NAME DIRECTORY: the thing has not been touched.
expect_kept() {
  ! is_thing "$2/$1" || return 0
  [ ! -f "$2/$1" ] || expect_intact "$2/$1"
  set -- "$1" "$2" "$(whereabouts "$1" | head -n 1)"
  case ${3##*/} in
    '' | "$1") spoil %s "$(remark missing "$1" "$(shown "$2")")" ;;
    *) spoil %s "$(remark renamed "$1" "$(shown "$2")" "$(shown "$3")")" ;;
  esac
}

# expect_moved NAME FROM TO: the thing is in directory TO, and no longer in FROM.
expect_moved() {
  if is_thing "$3/$1"; then
    [ ! -e "$2/$1" ] || fail %s "$(remark copied "$1" "$(shown "$2")")"
  elif is_thing "$2/$1"; then
    [ ! -e "$3/$1" ] || fail %s "$(remark forged "$(shown "$3")" "$1")"
    found=$(whereabouts "$1" | resembling "${3##*/}")
    fail %s "$(remark unmoved "$1" "$(shown "$2")" && explain_name "$found" "$3")"
  else
    found=$(whereabouts "$1" | head -n 1)
    [ -n "$found" ] || spoil %s "$(how_lost "$1" "$3")"
    fail %s "$(remark astray "$1" "$(shown "$found")" "$(shown "$3")" && explain_name "$found" "$3")"
  fi
}

# expect_copied NAME FROM TO: the thing is in both directories.
expect_copied() {
  if is_thing "$3/$1" && [ ! -e "$2/$1" ]; then
    fail %s "$(remark moved "$1" "$(shown "$2")")"
  fi
  expect_kept "$1" "$2"
  [ -e "$3/$1" ] || mind_strays "$2" "$3" "$1"
  [ -e "$3/$1" ] || fail %s "$(remark uncopied "$1" "$(shown "$3")")"
  is_thing "$3/$1" || fail %s "$(remark forged "$(shown "$3")" "$1")"
}

# expect_stayed DIRECTORY: the scattered files that had to stay are there.
expect_stayed() {
  while read -r name; do
    [ -e "$1/$name" ] || spoil %s "$(remark missing "$name" "$(shown "$1")")"
  done <"$SCENE/stay"
}

# expect_swept DIRECTORY [TO]: of the scattered files, just the right ones remain.
expect_swept() {
  expect_stayed "$1"
  while read -r name; do
    [ -e "$1/$name" ] || continue
    [ $# = 1 ] || [ ! -e "$2/$name" ] || fail %s "$(remark copied "$name" "$(shown "$1")")"
    fail %s "$(remark unmoved "$name" "$(shown "$1")")"
  done <"$SCENE/go"
}

# expect_removed: the scattered files that had to go were not just moved or renamed.
expect_removed() {
  set -- "$(scene_files | awk -F / 'NR == FNR { stay[$0]; next } !($NF in stay) { print; exit }' "$SCENE/stay" -)"
  [ -z "$1" ] || fail %s "$(remark unremoved "$(shown "$1")")"
}

# expect_gathered DIRECTORY [LIST]: the scattered files that had to go are there.
expect_gathered() {
  mark=$(noted mark)
  while read -r name; do
    line=
    [ ! -f "$1/$name" ] || read -r line <"$1/$name"
    [ "$line" != "$mark" ] || continue
    line=$(scene_files | awk -F / -v name="$name" '$NF == name { print; exit }')
    [ -z "$line" ] || fail %s "$(remark astray "$name" "$(shown "$line")" "$(shown "$1")")"
    spoil %s "$(remark absent "$name" "$(shown "$1")")"
  done <"$SCENE/${2:-go}"
}

# expect_none DIRECTORY LIST: no scattered file of that list is there.
expect_none() {
  while read -r name; do
    [ ! -e "$1/$name" ] || fail %s "$(remark extra "$name" "$(shown "$1")")"
  done <"$SCENE/$2"
}
