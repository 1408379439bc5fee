cd "$(place Village/Inn)"
gsh check <<END
$(sed 's/.* //' "$(gettext "doormat")")
END
