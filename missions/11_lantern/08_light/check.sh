_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../10_office/00_fleet/fleet.sh"
  . "$MISSION_DIR/night.sh"
  cd "$(place Keep/Lantern)" || return
  script="$(gettext "light")"
  expect_script "$script"

  export NIGHT="$SCENE/night"
  lay_out_night "$NIGHT" 9 santa
  unset "$(gettext "OIL")"
  say "$(gettext "Bernard opens a new barrel, and runs your script on tonight's real list.")"
  try_script "./$script" "$NIGHT/boats"

  refused() { grep -qx "$1" "$NIGHT/refusals"; }
  if [ ! -e "$NIGHT/lit" ]; then
    refused oil && fail "$(gettext "The burner did not get the new oil. The script itself must export OIL, with whatever ./barrel prints.")"
    fail "$(gettext "Your script never runs ./burner.")"
  fi
  refused dark && fail "$(gettext "Light the burner before you use the beam.")"
  refused practice && fail "$(gettext "Your script reads the practice list. It must read the file given as its argument: %s.")" "\"\$1\""
  refused name && fail "$(gettext "The controls did not get whole names. Read the list line by line, and put the variable in double quotes.")"

  if boat=$(stray_line "$NIGHT/beams" "$NIGHT/answering"); then
    fail "$(gettext "%s does not answer: it needs a flare, not the beam.")" "$boat"
  elif boat=$(stray_line "$NIGHT/flares" "$NIGHT/silent"); then
    fail "$(gettext "%s answers: it needs the beam, not a flare.")" "$boat"
  elif boat=$(stray_line "$NIGHT/answering" "$NIGHT/beams" || stray_line "$NIGHT/silent" "$NIGHT/flares"); then
    fail "$(gettext "%s got no signal at all. Every line of the list needs either the beam or a flare.")" "$boat"
  fi
  cat "$MISSION_DIR/lantern.txt"
)
_mission_check
