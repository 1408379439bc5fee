_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Observatory)"
  field=$(pick 3 6 7)
  user=nobody
  [ "$field" != 3 ] || user=$(pick nobody player)
  group=$(pick tty users nogroup)
  note user "$user"
  note field "$field"
  note group "$group"

  {
    case $field in
      3) say "$(gettext "1. What is the number of the user called %s?")" "$user" ;;
      6) say "$(gettext "1. What is the home directory of the user called %s?")" "$user" ;;
      7) say "$(gettext "1. What is the shell of the user called %s (its whole path)?")" "$user" ;;
    esac
    say "$(gettext "2. What is the number of the group called %s?")" "$group"
    say "$(gettext "3. Which other system is this one like (ID_LIKE)?")"
  } | tee "$SCENE/questions" >"$(gettext "form")"
  remember "$(gettext "form")"
)
_mission_init
