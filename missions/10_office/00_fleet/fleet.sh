# The fishing fleet, and checks of files that the player writes. Source it after scene.sh.

# shuffled: the lines of its input, in a random order.
shuffled() {
  awk -v seed="$(RANDOM)" 'BEGIN { srand(seed) } { print int(rand() * 1000000), $0 }' |
    sort -n | cut -d ' ' -f 2-
}

# boats N: up to 24 different names. None is a part of another.
boats() {
  printf '%s\n' aurora bonita calypso delfina eureka fortuna galatea hermes iris juno kraken luna \
    mistral nautilus orion pandora quasar rosalba sirius triton urania vega wanda zephyr |
    shuffled | sed -n "1,$1p"
}

# stranded_first N: like boats, but the first seven stay the same all game long.
# They are the ones that the story leaves at sea, and the very first is Isaure's.
stranded_first() {
  [ -s "$GSH_TMP/stranded" ] || boats 7 >"$GSH_TMP/stranded"
  { cat "$GSH_TMP/stranded" && boats 24 | grep -vxFf "$GSH_TMP/stranded"; } | sed -n "1,$1p"
}

# remember FILE...: keeps a copy of each, for expect_intact.
remember() { cp -- "$@" "$SCENE/things/"; }

# expect_intact FILE...: the player has only read them.
expect_intact() {
  for file; do
    is_thing "$file" || spoil %s "$(remark lost "${file##*/}")"
  done
}

# expect_written FILE: the player has saved something there.
expect_written() {
  [ -f "$1" ] && [ -s "$1" ] && return
  fail %s "$(why_unwritten "$1" "$(shown "${1%/*}")")"
}

# same_lines FILE: whether the input has the lines of FILE, in any order.
same_lines() { [ "$(sort | grep .)" = "$(sort "$1" | grep .)" ]; }

# stray_line FILE OTHER: the first line of FILE that OTHER lacks; fails if there is none.
stray_line() { grep . "$1" | grep -vxF -f "$2" | sed -n 1p | grep .; }

# try_script SCRIPT [ARGUMENT...]: runs the player's script, which may never end,
# and shows the start of what it printed. The rest is in $SCENE/output.
try_script() {
  timeout 30 "$@" </dev/null 2>&1 | head -n 200 >"$SCENE/output"
  head -n 12 "$SCENE/output" | sed 's/^/  /'
}
