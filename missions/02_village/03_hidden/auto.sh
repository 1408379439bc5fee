cd "$(place Village/Bakery)"
gsh check <<END
$(sed 's/.* //' ".$(gettext "Jar")"_*/".$(gettext "label")")
END
