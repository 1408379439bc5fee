_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the picture's file name?")"
  case ${answer##*/} in
    "$(noted picture)" | "$(noted picture | cut -d . -f 1)") return 0 ;;
  esac
  if [ -f "$(place Keep/Vault)/$(noted crate)/${answer##*/}" ]; then
    spoil "$(gettext "Right crate, but that file is only text, whatever its name says.")"
  fi
  spoil "$(gettext "The heaviest crate holds no file of that name.")"
)
_mission_check
