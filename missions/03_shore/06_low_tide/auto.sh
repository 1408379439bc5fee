cd "$(place Shore/Pools)"
mkdir "$(gettext "Tank_small")" "$(gettext "Tank_big")"
mv "$(gettext "Net")"/*_[0-9] "$(gettext "Net")"/.*_[0-9] "$(gettext "Tank_small")"
mv "$(gettext "Net")"/*_[0-9][0-9] "$(gettext "Net")"/.*_[0-9][0-9] "$(gettext "Tank_big")"
rm -r "$(gettext "Net")"
gsh check
