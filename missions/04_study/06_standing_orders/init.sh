_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Study)
  # Neither the order of the names nor that of the dates is the order of sizes.
  truncate -s "$(between 20 90)K" "$room/atlas"
  truncate -s "$(between 200 900)K" "$room/$(gettext "manual")"
  truncate -s "$(between 2 9)K" "$room/$(gettext "poems")"
  # The check tries the alias elsewhere, on files that the player cannot change.
  cp -p "$room"/* "$SCENE/things"

  [ -e "$GSH_HOME/.keeprc" ] ||
    say "# $(gettext "Standing orders: one command a line, below this one.")" >"$GSH_HOME/.keeprc"
)
_mission_init
