_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  payroll=$(fresh_room Keep/Office)/"$(gettext "payroll")"
  note column "$(between 4 6)"

  # The soup changes places with one of the last three columns.
  words 40 | awk -v seed="$(RANDOM)" -v column="$(noted column)" -v boats="$(boats 8 | tr '\n' ' ')" \
    -v heading="$(gettext "NUMBER,NAME,WAGE,BOAT,DEBTS,SOUP")" -v soups="$(gettext "leek onion pumpkin lentil crab")" '
    function row(line, cell, soup) {
      split(line, cell, ",")
      soup = cell[6]; cell[6] = cell[column]; cell[column] = soup
      print cell[1], cell[2], cell[3], cell[4], cell[5], cell[6]
    }
    function one(list, parts, count) { count = split(list, parts, " "); return parts[1 + int(rand() * count)] }
    # Unless column is made a number, mawk loses one side of the swap.
    BEGIN { srand(seed); OFS = ","; column += 0; row(heading) }
    { row(NR "," toupper(substr($0, 1, 1)) substr($0, 2) "," (20 + int(rand() * 70)) "," one(boats) "," int(rand() * 300) "," one(soups)) }
  ' >"$payroll"
  remember "$payroll"
)
_mission_init
