# The scene, and so the player's work, outlives a failed check and a break.
case $GSH_LAST_ACTION in
  check_false | exit) ;;
  *) rm -rf "$GSH_TMP/scene" ;;
esac
