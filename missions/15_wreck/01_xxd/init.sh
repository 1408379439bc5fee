_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Wreck)" || return
  # The other bytes are a0 or more: neither letters, nor controls that would upset a terminal.
  # KEY and the code share a line of xxd.
  awk -v seed="$(RANDOM)" -v code="$SCENE/code" '
    function bytes(n, hex) {
      while (n-- > 0) hex = hex sprintf("%02x", 160 + int(rand() * 96))
      return hex
    }
    BEGIN {
      srand(seed)
      before = 16 * (1 + int(rand() * 4)) + int(rand() * 11)
      secret = bytes(3)
      print secret >code
      print bytes(before) "4b4559" secret bytes(89 - before) "0a"
    }' | xxd -r -p >"$(gettext "lock")"
  remember "$(gettext "lock")"
)
_mission_init
