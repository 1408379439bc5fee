cd "$(place Village/Post)"
echo Bernard | stamp
stamp <"$(gettext "addresses")" >/dev/null
gsh check
