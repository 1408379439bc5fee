cd "$(place Keep/Office)"
grep -E '^[0-9]' "$(gettext "gate")" | grep "$(gettext "OUT")" | cut -d , -f 3 | tr '[:upper:]' '[:lower:]' | sort -u >a
grep "$(gettext "BACK")" "$(gettext "gate")" | cut -d , -f 3 | tr '[:upper:]' '[:lower:]' | sort -u >b
comm -23 a b >"$(gettext "roll")"
gsh check
