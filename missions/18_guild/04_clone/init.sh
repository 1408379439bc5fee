_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  pilots="$(gettext "pilots")"
  {
    commit main Tilda "$(gettext "Begin the pilot book")"
    put "$(gettext "tides")" "$(tide_table)"
    put "$pilots" Tilda
    commit main Isaure "$(gettext "Sign the book")"
    put "$pilots" Tilda Isaure
    commit main Bernard "$(gettext "Sign the book")"
    put "$pilots" Tilda Isaure Bernard
  } | import_history "$(gettext "book").git" --bare
)
_mission_init
