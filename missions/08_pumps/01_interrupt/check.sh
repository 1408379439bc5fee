_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  [ -e "$SCENE/started" ] || fail "$(gettext "Berta has not been started yet. Type her name: berta")"
  if [ ! -e "$SCENE/interrupted" ]; then
    machine_is gone berta || fail "$(gettext "Berta is only paused, or running out of reach. Bring her back with fg, then press Ctrl-C.")"
    fail "$(gettext "Berta ended without showing her dial. Start her again, and stop her with Ctrl-C.")"
  fi

  ask "$(gettext "What number is on Berta's dial?")"
  # The number may come with the rest of Berta's line.
  answer=${answer%.}
  answer=${answer##* }
  mind_stale
  [ "$answer" = "$(noted reading)" ] || fail "$(gettext "The dial does not read %s. Berta shows the number just after Ctrl-C.")" "$answer"
)
_mission_check
