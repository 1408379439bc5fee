_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(fresh_room Village/Watchhouse)" || return
  printf '%s\n' \
    "$(gettext "Two crabs can have prints that differ by a single ridge. Comparing them pair by pair took me all winter.")" \
    "$(gettext "Bernard says that files have a fingerprint too: a number worked out from their contents, called a checksum.")" \
    "$(gettext "He says that man -k WORD searches all the manuals for a word, and that short checksums can match by chance.")" \
    "$(gettext "He also says to practise on a copy. Then he went to sleep. -- Murex")" >"$(gettext "notes")"

  mkdir "$(gettext "Prints")"
  cd "$(gettext "Prints")" || return
  drawers="$(gettext "New Old Misc")"
  echo "$drawers" | xargs mkdir
  generate -v drawers="$drawers" -v stems="$(gettext "scan claw IMG untitled")" \
    -v endings="$(gettext "copy,final,final (2),backup,do not delete")"
  cksum -- */* >"$SCENE/sums"
)
_mission_init
