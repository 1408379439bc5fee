_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  plan="$(gettext "plan")"
  expect_kept "$(gettext "tin")" "$PWD/$(gettext "Stores")/$(gettext "Paint")"

  while read -r path; do
    [ ! -d "$path" ] || continue
    expect_intact "$plan"

    # The first step of the path that is not a directory.
    gap=$PWD/$path
    until [ -d "${gap%/*}" ]; do gap=${gap%/*}; done
    gap=${gap#"$PWD"/}
    [ ! -e "$gap" ] || fail "$(gettext "%s is a file, where a directory is needed. Remove it with rm, then make the path again.")" "$gap"

    found=$(find "$PWD" "$GSH_HOME" -type d -ipath "*/$path" -print -quit 2>/dev/null)
    case $found in
      '') ;;
      */"$path") fail "$(gettext "You made %s. The paths of the plan start from %s: go there first.")" "$(shown "$found")" "$(shown "$PWD")" ;;
      *) fail "$(gettext "You made %s, but the plan says %s. Capitals matter.")" "$(shown "$found")" "$path" ;;
    esac
    [ ! -d "${path##*/}" ] || fail "$(gettext "%s stands on its own, instead of at the end of %s. Join the names with slashes, not spaces.")" "${path##*/}" "$path"
    fail "$(gettext "The plan asks for %s, and there is no %s yet. If you thought you had made it, compare the spelling.")" "$path" "$gap"
  done <"$SCENE/things/$plan"
)
_mission_check
