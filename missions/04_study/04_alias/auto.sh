# shellcheck disable=SC2139 # The names are translated once, here.
alias "$(gettext "tide")=cat '$(place Keep/Study)/$(gettext "table")'"
gsh check
