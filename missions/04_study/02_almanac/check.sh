_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # day_number ANSWER NAMES: the position in NAMES of the day that ANSWER names,
  # in full or by its first letters.
  day_number() (
    number=0
    for name in $2; do
      number=$((number + 1))
      case $1 in "$name"* | "$number") echo "$number" && return ;; ?) continue ;; esac
      case $name in "$1"*) echo "$number" && return ;; esac
    done
    return 1
  )

  ask "$(gettext "On which day of the week was the great tide?")"
  # The last word, without the accents of Spanish, and with one name for the German Saturday.
  day=$(printf '%s\n' "${answer##* }" | tr '[:upper:]' '[:lower:]' |
    sed 's/á/a/; s/Á/a/; s/é/e/; s/É/e/; s/^sonnabend/samstag/')
  # cal's headings are in English, so those count in every language.
  given=$(day_number "$day" "$(gettext "monday tuesday wednesday thursday friday saturday sunday")" ||
    day_number "$day" 'monday tuesday wednesday thursday friday saturday sunday') ||
    fail "$(gettext "%s is not a day of the week. Answer with a name, such as Monday.")" "$answer"

  case $given in
    "$(noted weekday)") ;;
    "$(formerly weekday | tail -n 1)") fail "$(gettext "That was right for the previous date, but the almanac changed when the scene was laid out afresh. Read it again.")" ;;
    "$(noted swapped)") spoil "$(gettext "No. Did you swap the day and the month? cal takes the month, then the year.")" ;;
    *) spoil "$(gettext "No, it was another day. Find the day's number, then read the top of its column.")" ;;
  esac
)
_mission_check
