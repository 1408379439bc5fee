cd "$(place Shore/Hermitage)"
# The keys, with searches where a player would use the arrows.
printf '/%s\ndd/#\nxnxnxG0i%s \033:wq\n' "$(gettext "SQUAWK")" "$(gettext "Never")" >"$GSH_TMP/scene/keys"
vi --not-a-term -s "$GSH_TMP/scene/keys" "$(gettext "rules")" </dev/null >/dev/null
gsh check
