# _rescue CHARACTER: sorts the fish, with that pattern for a digit.
_rescue() {
  mkdir "$(gettext "Tank_small")" "$(gettext "Tank_big")"
  find "$(gettext "Net")" -name "*_$1" -exec mv -t "$(gettext "Tank_small")" {} +
  find "$(gettext "Net")" -name "*_$1$1" -exec mv -t "$(gettext "Tank_big")" {} +
}
cd "$(place Shore/Pools)"

rm -r "$(gettext "Net")"
gsh assert check false

_rescue '?'
rm -r "$(gettext "Net")"
gsh assert check false

_rescue '[0-9]'
gsh assert check false

# The net is renamed, not removed.
_rescue '[0-9]'
mv "$(gettext "Net")" bin
gsh assert check false

_rescue '[0-9]'
cp "$(gettext "Tank_small")"/* "$(gettext "Tank_big")"
rm -r "$(gettext "Net")"
gsh assert check false

_rescue '[0-9]'
rm -r "$(gettext "Net")"
gsh assert check true
unset -f _rescue
