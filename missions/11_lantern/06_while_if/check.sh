_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Keep/Lantern)" || return
  expect_intact "$(gettext "hail")" "$(gettext "flare")" "$(gettext "fleet")"

  [ -s "$SCENE/flares" ] || fail "$(gettext "No flare has gone up yet. If you have tried a loop, look at its variable: a bare name after read, but a dollar and double quotes wherever it is used.")"

  if boat=$(stray_line "$SCENE/flares" "$SCENE/silent"); then
    sort -u "$SCENE/flares" | same_lines "$SCENE/boats" && spoil "$(gettext "You sent a flare to every boat. Test each one with if, and fire only when it does not answer.")"
    grep -vxF -f "$SCENE/silent" "$SCENE/boats" >"$SCENE/answering"
    sort -u "$SCENE/flares" | same_lines "$SCENE/answering" && spoil "$(gettext "Your flares went only to boats that do answer. The flare belongs after else.")"
    spoil "$(gettext "%s answers, and did not need a flare. Rehearse with echo before you fire.")" "$boat"
  fi
  ! stray_line "$SCENE/silent" "$SCENE/flares" >/dev/null || fail "$(gettext "Some silent boats are still waiting for a flare. Go through the whole list.")"
)
_mission_check
