[ "$GSH_LAST_ACTION" = check_false ] || unset "$(gettext "OIL")"
. "$MISSION_DIR/../../00_shared/clean.sh"
