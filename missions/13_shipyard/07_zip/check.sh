_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  unset UNZIP UNZIPOPT
  order="$(gettext "order.zip")"
  reply="$(gettext "reply.zip")"
  boat=$(noted boat)
  mark=$(noted mark)
  plans="$(gettext "Plans")/$boat"
  [ -s "$(gettext "letter")" ] || [ -s "$reply" ] || expect_intact "$order"
  expect_written "$PWD/$reply"

  # The empty password keeps unzip from asking for one.
  unzip -P '' -p "$reply" >"$SCENE/unpacked" 2>/dev/null || [ $? = 1 ] || fail "$(gettext "unzip cannot open %s: a name that ends in .zip does not make a zip archive. Remove it, and make it with zip.")" "$reply"
  command grep -aF "$mark" "$SCENE/unpacked" | sort -u >"$SCENE/packed"
  cut -d ' ' -f 1 "$SCENE/packed" | uniq >"$SCENE/sent"
  [ "$(noted sent)" != "$boat" ] || [ "$(grep -c . "$SCENE/packed")" -lt 3 ] || return 0

  [ "$(command grep -rsF "$mark" "$plans" | grep -c .)" -ge 3 ] || spoil %s "$(remark lost "$plans")"
  case $(grep -c . "$SCENE/sent") in
    0) fail "$(gettext "There is not one plan in %s. Given a directory, zip packs what is inside it only with -r.")" "$reply" ;;
    1) ;;
    *) fail "$(gettext "%s holds the plans of several boats. zip adds to an archive that exists, so remove it before you pack just the one.")" "$reply" ;;
  esac
  [ "$(noted sent)" = "$boat" ] || spoil "$(gettext "Those are the plans of %s, and the letter in %s asked for another boat.")" "$(noted sent)" "$order"
  fail "$(gettext "The right boat, but some of its plans are missing. With -r, zip goes into the directories below as well.")"
)
_mission_check
