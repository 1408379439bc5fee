_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  expect_intact "$(place Keep/Observatory)/$(gettext "form")"

  user=$(noted user)
  line=$(sed -n "/^$user:/p" /etc/passwd)
  right=$(echo "$line" | cut -d : -f "$(noted field)")
  ask %s "$(sed -n 1p "$SCENE/questions")"
  mind_capitals "$right"
  case ${answer%/} in
    "$right") ;;
    "${right#/}") fail "$(gettext "Nearly! It is an absolute path: keep its first slash.")" ;;
    "${right##*/}") fail "$(gettext "Nearly! That is only the end of the path. Give the whole field, from its first slash.")" ;;
    *:*) fail "$(gettext "Colons separate the fields of a line. Give one field only, with no colon.")" ;;
    *)
      case $line: in
        *:"$answer":*) fail "$(gettext "Right line, wrong field. The number is the third, the home directory the sixth, and the shell the last.")" ;;
        *) fail "$(gettext "That is not what /etc/passwd says, on the line that begins with %s.")" "$user" ;;
      esac
      ;;
  esac

  group=$(noted group)
  ask %s "$(sed -n 2p "$SCENE/questions")"
  [ "$answer" = "$(sed -n "s/^$group:x:\([0-9]*\):.*/\1/p" /etc/group)" ] ||
    fail "$(gettext "The first answer is right. For the second, give only the number, from the line of /etc/group that begins with %s.")" "$group"

  ask %s "$(sed -n 3p "$SCENE/questions")"
  [ "$(printf '%s\n' "${answer#ID_LIKE=}" | tr '[:upper:]' '[:lower:]')" = "$(sed -n 's/^ID_LIKE=//p' /etc/os-release)" ] ||
    fail "$(gettext "Two answers are right. For the third, give the word after ID_LIKE= in /etc/os-release.")"
)
_mission_check
