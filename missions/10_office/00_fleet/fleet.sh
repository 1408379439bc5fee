# The fishing fleet. Source it after scene.sh.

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
