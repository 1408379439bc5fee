cd "$(place Keep/Vault)"
sed 's/^.\(...\)\(...\)\(...\)/u=\1,g=\2,o=\3/; s/-//g' "$(gettext "rules")" | xargs -L 1 chmod
"./$(gettext "bell")"
gsh check
