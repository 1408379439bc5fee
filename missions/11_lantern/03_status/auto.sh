cd "$(place Keep/Lantern)"
. alt_history_start.sh
add_cmd "./$(gettext "calm") && ./$(gettext "shutter") || ./$(gettext "bell")"
gsh check
. alt_history_stop.sh
