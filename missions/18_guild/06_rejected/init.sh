_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  book="$(gettext "book")"
  buoys=$(positions 4)
  note buoy 'Tilda A1'

  days_ago=3
  {
    commit main Tilda "$(gettext "Begin the pilot book")"
    put "$(gettext "buoys")" "$buoys"
    commit main Marisa "$(gettext "Add the tides")"
    put "$(gettext "tides")" "$(tide_table)"
    commit later Tilda "$(gettext "Add a buoy")" 2
    put "$(gettext "buoys")" "$buoys" "$(noted buoy)"
  } | import_history "$SCENE/tilda.git" --bare || return
  share_book "$book" || return

  # Tilda pushes just after the player's first commit, so no earlier pull can forestall her.
  hook=$PWD/$book/.git/hooks/post-commit
  mkdir "${hook%/*}"
  printf '%s\n' '#!/bin/sh' 'export GIT_CONFIG_GLOBAL=/dev/null' \
    "git --git-dir='$SCENE/tilda.git' push -q '$PWD/$book.git' later:main 2>/dev/null || exit 0" \
    "rm -f '$hook'" \
    "echo \"$(gettext "(Next door, Tilda types git push and goes to lunch.)")\"" >"$hook"
  chmod +x "$hook"
  git -C "$book" config core.hooksPath .git/hooks
)
_mission_init
