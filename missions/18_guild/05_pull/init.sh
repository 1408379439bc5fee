_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  book="$(gettext "book")"
  orders="$(gettext "orders")"
  order="$(gettext "The apprentice pilots the boat called:")"
  words 3 >"$SCENE/boats"
  { read -r old && read -r early && read -r boat; } <"$SCENE/boats"
  note old "$old"
  note early "$early"
  note boat "$boat"

  days_ago=5
  {
    commit main Tilda "$(gettext "Begin the pilot book")"
    put "$(gettext "tides")" "$(tide_table)"
    commit main Tilda "$(gettext "Give the orders")"
    put "$orders" "$order $old"
    commit later Tilda "$(gettext "Give new orders")" 2
    put "$orders" "$order $early"
    commit later Bernard "$(gettext "Check the buoys")"
    put "$(gettext "buoys")" "$(positions 4)"
    commit later Tilda "$(gettext "Change my mind")"
    put "$orders" "$order $boat"
  } | import_history "$SCENE/tilda.git" --bare || return
  share_book "$book" && git --git-dir="$SCENE/tilda.git" push -q "$book.git" later:main
)
_mission_init
