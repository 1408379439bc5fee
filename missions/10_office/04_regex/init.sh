_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  licences=$(fresh_room Keep/Office)/"$(gettext "licences")"

  # In a shape, A stands for a capital, a for a small letter and 9 for a digit.
  awk -v seed="$(RANDOM)" '
    function one(set) { return substr(set, 1 + int(rand() * length(set)), 1) }
    function fill(shape, i, c, line) {
      for (i = 1; i <= length(shape); i++) {
        c = substr(shape, i, 1)
        line = line (c == "9" ? one("0123456789") : c == "A" ? one("BCDFGHKMNPRSTVZ") : c == "a" ? one("bcdfghkmnprstvz") : c)
      }
      return line
    }
    BEGIN {
      srand(seed)
      count = split("AA-999 AA-999 AA-999 AAA-999 A-999 AA-99 AA-9999 aa-999 AA999 AA/999 AA-9A9 AA-999a 9AA-999 A9-999", shapes)
      for (n = 0; n < 20 * count; n++) print fill(shapes[1 + n % count])
    }' | shuffled >"$licences"
  remember "$licences"
  grep -Ex '[A-Z]{2}-[0-9]{3}' "$licences" >"$SCENE/valid"
)
_mission_init
