_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Shore/Wreck)" || return
  charts="$(gettext "Charts")"
  damaged=$(noted damaged)
  sums=$SCENE/things/SHA256SUMS
  sha256sum --status -c "$sums" 2>/dev/null && return

  is_thing SHA256SUMS || spoil "$(gettext "%s was changed or removed. It is the only record of the true charts: mend the chart, not the list.")" SHA256SUMS
  sound=$(sha256sum --quiet -c "$sums" 2>/dev/null | cut -d : -f 1 | command grep -vxF "$damaged" | sed -n 1p)
  [ -z "$sound" ] || spoil "$(gettext "%s was a sound chart, and now it is lost. Replace only the one that sha256sum -c marks FAILED.")" "$sound"

  sum=$(sha256sum <"$SCENE/true")
  find . -type f -exec sha256sum {} + | sed -n "s|^${sum%% *}  ./||p" >"$SCENE/twins"
  [ -s "$SCENE/twins" ] || spoil "$(gettext "The one true spare has been destroyed or altered. With cp, the spare comes first, and the damaged chart second.")"
  copy=$(command grep -v "^$(gettext "Spares")/$(gettext "spare")[1-9]\$" "$SCENE/twins" | sed -n 1p)
  [ -z "$copy" ] || fail "$(gettext "You found the right spare, but it is now %s. It must take the place, and the name, of the damaged chart in %s.")" "$copy" "$charts"
  ! cmp -s "$damaged" "$SCENE/flawed" || fail "$(gettext "The damaged chart is still there. From %s, sha256sum -c SHA256SUMS shows which it is.")" "$(shown "$PWD")"
  fail "$(gettext "The right chart, but no true copy is in its place yet. You need the spare whose checksum is the one that SHA256SUMS gives for %s.")" "$damaged"
)
_mission_check
