_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Keep/Chartroom)
  stray=$(find "$GSH_HOME" -name .git -prune 2>/dev/null | grep -vxF -e "$room/.git" -f "$SCENE/repositories" | sed -n 1p)
  [ -z "$stray" ] || fail "$(gettext "You made a repository in %s, which is the wrong directory. Go there and undo it with rm -rf .git (the repository belongs in %s).")" "$(shown "${stray%/.git}")" "$(shown "$room")"
  git --git-dir="$room/.git" rev-parse 2>/dev/null || fail "$(gettext "%s is not a repository yet. Go there, and use git init.")" "$(shown "$room")"

  for key in user.name user.email; do
    case $(git --git-dir="$room/.git" config "$key") in
      '') fail "$(gettext "The repository is there, but git has no %s for you. Set it with git config, and mind the spelling.")" "$key" ;;
      =*) fail "$(gettext "git took the = sign for your %s. Set it again, with only a space before the value.")" "$key" ;;
    esac
  done
)
_mission_check
