cd "$(place Shore/Caves)"
cp -r "$(noted nest)" "$(gettext "Camp")/$(gettext "shortcut")"
gsh assert check false

# A path that is right from the entrance, and wrong from the camp.
ln -s "$(find . -name "$(gettext "Nest")")" "$(gettext "Camp")/$(gettext "shortcut")"
gsh assert check false

ln -s "$(gettext "Camp")/$(gettext "shortcut")" "$(noted nest)"
gsh assert check false

ln -s "$(noted nest)/.." "$(gettext "Camp")/$(gettext "shortcut")"
gsh assert check false

ln -s "../$(find . -name "$(gettext "Nest")")" "$(gettext "Camp")/$(gettext "shortcut")"
gsh assert check true

ln -s "$(noted nest)" "$(gettext "Camp")/$(gettext "shortcut")"
gsh assert check true
