cd "$(place Keep/Chartroom)"
(
  reef="$(gettext "reef")"
  removal() { git log -1 --format=%h -S Aurora; }
  save() { gettext "diary" >.gitignore && git add . && git commit -qm saved; }

  git checkout -q "$(removal)~"
  gsh assert check false

  git restore --source="$(removal)" "$reef"
  save
  gsh assert check false

  git restore --source="$(removal)~3" "$reef"
  save
  gsh assert check false

  git restore --source="$(removal)~" "$reef"
  git add .
  git commit -qm all
  gsh assert check false

  git restore --source="$(removal)~" .
  save
  gsh assert check false

  git checkout -q "$(removal)~" -- "$reef"
  gettext "diary" >.gitignore
  gsh assert check false

  git show "$(removal)~2:$reef" >"$reef"
  save
  gsh assert check true
)
