PATH=$PATH:$(place Keep/Lantern)/"$(gettext "Tools")"
"$(gettext "spark")"
gsh check
