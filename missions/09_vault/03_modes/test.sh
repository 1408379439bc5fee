_follow_rules() {
  sed 's/^.\(...\)\(...\)\(...\)/u=\1,g=\2,o=\3/; s/-//g' "$(gettext "rules")" | xargs -L 1 chmod
}
cd "$(place Keep/Vault)"

chmod 777 ./*
"./$(gettext "bell")"
gsh assert check false

_follow_rules
gsh assert check false

_follow_rules
"./$(gettext "bell")"
gsh assert check true
unset -f _follow_rules
