_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  machine_is running "$(noted sound)" || spoil "$(gettext "You stopped the boiler that drives the pistons. In pstree -p, follow the line from the rattles back to their own parent.")"
  machine_is gone "$(noted runaway)" || fail "$(gettext "The runaway boiler is still there, and replaces every rattle that you end. Deal with the parent first; it may take more than a polite request.")"
  machine_is gone "$(gettext "rattle")" || fail "$(gettext "The right boiler has gone, but children outlive their parent: there are still rattles. This time they will not come back.")"
)
_mission_check
