_load_ferry() {
  mkdir "$(gettext "Hold")"
  mv "$(find . -name "$(gettext "flour")")" "$(find . -name "$(gettext "lemons")")" "$(gettext "Hold")"
  rm "$(find . -name "$(gettext "puddle")")"
}
cd "$(place Harbour/Ferry)"

mv "$(find . -name "$(gettext "flour")")" "$(gettext "Hold")"
gsh assert check false

_load_ferry
gsh assert check false

# The puddle is emptied, not removed.
_load_ferry
: >"$(gettext "puddle")"
mv "$(gettext "Deck")/$(gettext "rag")" "$(gettext "Deck")/$(gettext "flag")"
gsh assert check false

_load_ferry
mv "$(gettext "Deck")/$(gettext "rag")" "$(gettext "Deck")/$(gettext "flag")"
gsh assert check true
unset -f _load_ferry
