# What this chapter's missions share. Source it after scene.sh.

# clear_tmp NAME: removes what a mission has put in /tmp, where plain rm will not go.
clear_tmp() {
  [ ! -d "/tmp/$1" ] || [ -L "/tmp/$1" ] || chmod -R u+rwX "/tmp/$1"
  rm --system -rf "/tmp/${1:?}"
}

# expect_brought NAME FROM: the thing, left in `noted hideout` under FROM, is in
# the observatory. A copy will do, since rm cannot remove the original.
expect_brought() {
  room=$(place Keep/Observatory)
  ! is_thing "$room/$1" || return 0

  found=$(grep -rlxFs -e "$(tail -n 1 "$SCENE/things/$1")" "$GSH_HOME" /tmp /var/tmp /home |
    while read -r file; do is_thing "$file" "$1" && printf '%s\n' "$file"; done | head -n 1)
  case $found in
    "") spoil %s "$(remark lost "$1")" ;;
    "$(noted hideout)/$1")
      [ ! -e "$room/$1" ] || fail %s "$(remark forged "$(shown "$room")" "$1")"
      fail %s "$(remark unmoved "$1" "$2")"
      ;;
    *) fail %s "$(remark astray "$1" "$(shown "$found")" "$(shown "$room")")" ;;
  esac
}
