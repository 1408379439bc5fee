cd "$(place Keep/Lantern)"
PATH=$PATH$PWD/"$(gettext "Tools")" gsh assert check false

gsh assert check false

# shellcheck disable=SC2123
PATH=$PWD/"$(gettext "Tools")" gsh assert check false

PATH=$PATH:"$(gettext "Tools")" gsh assert check false

PATH=$PATH:$PWD/"$(gettext "Tools")/$(gettext "spark")" gsh assert check false

PATH=$PATH:$PWD/"$(gettext "Tools")" gsh assert check true
