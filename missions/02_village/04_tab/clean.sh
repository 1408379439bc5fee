# A check that fails inside the right tin came too late: the race is run again, with new labels.
[ "$GSH_LAST_ACTION:$PWD" != "check_false:$(noted tin 2>/dev/null)" ] || rm -rf "$GSH_TMP/scene"
. "$MISSION_DIR/../../00_shared/clean.sh"
