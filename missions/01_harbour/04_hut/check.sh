_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # expect_built NAME DIRECTORY
  expect_built() {
    [ ! -d "$2/$1" ] || return 0
    [ ! -e "$2/$1" ] || spoil "$(gettext "%s is a file, not a place that you can enter. Use mkdir.")" "$1"
    found=$(find "$2" -maxdepth 1 -iname "$1" 2>/dev/null | head -n 1)
    [ -z "$found" ] || fail "$(gettext "You built %s, but the name must be %s: capitals matter.")" "${found##*/}" "$1"
    found=$(find "$GSH_HOME" -iname "$1" 2>/dev/null | head -n 1)
    [ -z "$found" ] || fail "$(gettext "You built %s. Go into %s and build it there.")" "$(shown "$found")" "$(shown "$2")"
    mind_misbuilt "$2/$1"
    fail "$(gettext "There is no %s in %s yet.")" "$1" "$(shown "$2")"
  }

  beach=$(place Harbour/Beach)
  expect_built "$(gettext "Hut")" "$beach"
  expect_built "$(gettext "Loft")" "$beach/$(gettext "Hut")"
)
_mission_check
