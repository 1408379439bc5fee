_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  vault=$(place Keep/Vault)
  picture=$(noted picture)

  ask "$(gettext "What is the picture's file name?")"
  # A path will do, even with what file prints after it. Capitals are let pass,
  # since a remark on them would tell the right name from the others for free.
  name=${answer%%:*}
  name=${name%/}
  name=${name##*/}
  answer=$(printf '%s\n' "$name" | tr '[:upper:]' '[:lower:]')
  case $answer in
    "$picture" | "${picture%.*}") return 0 ;;
  esac
  mind_stale

  [ -s "$vault/$(noted crate)/$picture" ] || spoil %s "$(remark lost "$picture")"
  file=$(find "$vault" -type f | awk -F / -v name="$answer" '$NF == name || index($NF, name ".") == 1 { print; exit }')
  case $file in
    '') fail "$(gettext "No crate holds a file called %s. Give the name of one file, as ls shows it.")" "$name" ;;
    */"$(gettext "ballast")") fail "$(gettext "That is only what makes the crates heavy. The picture lies directly in its crate.")" ;;
    "$vault/$(noted crate)"/*) spoil "$(gettext "Right crate, but that file is only text, whatever its name says.")" ;;
    *) spoil "$(gettext "That file is not in the heaviest crate. du -sh weighs a directory with all that it holds.")" ;;
  esac
)
_mission_check
