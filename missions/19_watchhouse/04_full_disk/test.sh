cd "$(place Village/Watchhouse)"
(
  . "$MISSION_DIR/recorders.sh"
  disk="$(gettext "Disk")"
  calls="$(gettext "calls")"
  stop() { end_recorders KILL "$(settings_of runaway)"; }
  save() { grep -r SOS "$disk" >"$calls"; }
  sweep() { noted rubbish | xargs rm; }

  save && sweep
  gsh assert check false

  end_recorders KILL && save && sweep
  gsh assert check false

  stop && sweep
  gsh assert check false

  # Only the file that was growing.
  stop && save && rm "$(noted rubbish | sed -n 1p)"
  gsh assert check false

  # The largest file too.
  stop && save && sweep && rm "$(noted records | sed -n 1p)"
  gsh assert check false

  # A break ends the processes, and keeps the work.
  save
  end_recorders KILL
  mission_source "$MISSION_DIR/init.sh"
  gsh assert test "$(recorders | wc -l)" -eq 4
  stop && noted rubbish | xargs truncate -s 0
  gsh assert check true
)
