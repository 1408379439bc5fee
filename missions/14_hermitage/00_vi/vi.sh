# What the missions about vi share. Source it after scene.sh.

HERMITAGE=$(place Shore/Hermitage)

# The number of each vi that has a file of the hermitage open: it holds a swap file there.
editors() {
  for process in /proc/[0-9]*; do
    { read -r name <"$process/comm"; } 2>/dev/null || continue
    case $name in vi | vim | view | ex) ;; *) continue ;; esac
    if readlink "$process"/fd/* | grep -qF "$HERMITAGE/"; then echo "${process#/proc/}"; fi
  done
}

# A vi that was cut off, as by closing the game, leaves a swap file that alarms the next one.
sweep_swap_files() {
  [ -n "$(editors)" ] || rm -f "$HERMITAGE"/.*.sw? "$HERMITAGE"/.sw?
}

expect_closed() { [ -z "$(editors)" ] || fail %s "$(grumble paused)"; }

# expect_edited NAME: that file is still there, and is no longer as `remember` saw it.
expect_edited() {
  if [ ! -f "$HERMITAGE/$1" ] || [ ! -s "$HERMITAGE/$1" ]; then spoil %s "$(remark lost "$1")"; fi
  is_thing "$HERMITAGE/$1" || return 0
  other=$(grep -rlxFs --exclude='*.sw?' -e "$(head -n 1 "$HERMITAGE/$1")" "$GSH_HOME" | grep -vxF "$HERMITAGE/$1" | head -n 1)
  [ -z "$other" ] || fail %s "$(grumble elsewhere "$(shown "$other")" "$(shown "$HERMITAGE/$1")")"
  fail %s "$(grumble unchanged "$(shown "$HERMITAGE/$1")")"
}

# tidied FILE: its lines, without blank ones and needless blanks.
tidied() { awk 'NF { $1 = $1; print }' "$1"; }
