. "$MISSION_DIR/../../00_shared/clean.sh"
command rm -f "$GSH_BIN/dome"
