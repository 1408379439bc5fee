cd "$(place Shore/Wreck)"
sed -i 's/\r$//' "$(gettext "winch")"
"./$(gettext "winch")"
tr -d '\r' <"$(gettext "chest.b64")" | base64 -d >"$(gettext "treasure")"
sha256sum -c SHA256SUMS
gsh check
