mission_source "$MISSION_DIR/../00_vi/clean.sh"
command rm -f "$GSH_BIN/knock"
