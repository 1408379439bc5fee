cd "$(place Harbour/Shipyard)"
diff -u "$(gettext "old.txt")" "$(gettext "new.txt")" >"$(gettext "changes.patch")"
patch marisa.txt "$(gettext "changes.patch")"
gsh check
