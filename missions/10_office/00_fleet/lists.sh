# Checks of the lists that the player makes. Source it after scene.sh.

# take_list FILE: the player has saved it. Its lines go to $LIST, without the empty
# ones and the blanks at their ends, so that a remark on a line is about its words.
LIST=$SCENE/list
take_list() {
  expect_written "$1"
  sed 's/^[[:space:]]*//; s/[[:space:]]*$//; /^$/d' "$1" >"$LIST"
  [ -s "$LIST" ] || fail %s "$(remark empty "${1##*/}" "$(shown "${1%/*}")")"
}

# mind_blanks FILE RIGHT: ends the check if FILE has only lines of RIGHT, but with
# blanks before them or within them. Those after them do no harm.
mind_blanks() {
  ! tr -d ' \t\r' <"$1" | grep . | grep -qvxF -f "$2" || return 0
  set -- "${1##*/}" "$(sed 's/[[:space:]]*$//' "$1" | grep -m 1 '[[:blank:]]')"
  case $2 in
    '') ;;
    [[:blank:]]*) fail %s "$(blank_remark before "$1" "$(printf '%s\n' "$2" | tr -d ' \t')")" ;;
    *) fail %s "$(blank_remark within "$1" "$2")" ;;
  esac
}
