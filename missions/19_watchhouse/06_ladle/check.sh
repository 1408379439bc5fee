_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(place Village/Watchhouse)" || return
  ask "$(gettext "Who took the ladle?")"
  verdict=$(answer=$answer awk '
    BEGIN { $0 = tolower(ENVIRON["answer"]); gsub(/,/, " "); if (NF == 2) names[$1 " " $2] = names[$2 " " $1] = 1 }
    tolower($1 " " $2) in names { print $3 }' "$SCENE/suspects")
  [ "$verdict" != thief ] || return 0

  expect_evidence "$(gettext "report")" "$(gettext "Statements")" "$(gettext "residents")" \
    "$(gettext "keys")" "$(gettext "doors")" "$(gettext "boats")" "$(gettext "choir")"
  case $verdict in
    boots) wrong "$(gettext "Your suspect's boots do not fit the footprint. Compare the size in residents with the one in this case's statements.")" ;;
    door) wrong "$(gettext "Your suspect's key did not open that door at that time.")" ;;
    sail) wrong "$(gettext "Your suspect owns no boat like the one that was seen.")" ;;
    choir) wrong "$(gettext "Your suspect has an alibi. Not every list writes names the same way.")" ;;
    pablo) wrong "$(gettext "Pablo agrees with you entirely. That should worry you.")" ;;
    *) fail "$(gettext "Nobody of that name is in the file residents. Give a first name and a surname.")" ;;
  esac
)
_mission_check
