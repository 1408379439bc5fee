cd "$(place Keep/Lantern)"
. alt_history_start.sh

add_cmd "./$(gettext "calm")"
add_cmd "./$(gettext "shutter")"
gsh assert check false

add_cmd "./$(gettext "calm"); ./$(gettext "shutter"); ./$(gettext "bell")"
gsh assert check false

add_cmd "./$(gettext "calm") && ./$(gettext "bell") || ./$(gettext "shutter")"
gsh assert check false

add_cmd "./$(gettext "calm") || ./$(gettext "bell") && ./$(gettext "shutter")"
gsh assert check false

add_cmd "./$(gettext "calm") || ./$(gettext "shutter")"
gsh assert check false

add_cmd "./$(gettext "calm") && ./$(gettext "shutter")"
gsh assert check false

add_cmd "./$(gettext "calm") && ./$(gettext "shutter") || ./$(gettext "bell")"
gsh assert check true

add_cmd "if ./$(gettext "calm"); then ./$(gettext "shutter"); else ./$(gettext "bell"); fi"
gsh assert check true

. alt_history_stop.sh
