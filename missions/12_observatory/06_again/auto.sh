cd "$(place Keep/Observatory)"
# A script has no history: these are the lines as the shell expands them.
develop "$(sed 's/.* //' "$(gettext "note")")"
please develop "$(sed 's/.* //' "$(gettext "note")")"
gsh check <<END
$(sed 's/.* //' "$(sed 's/.* //' "$(gettext "note")")")
END
