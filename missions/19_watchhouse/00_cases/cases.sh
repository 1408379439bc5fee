# What the mysteries share. Source it after scene.sh.

# generate [AWK_OPTION...]: runs the mission's generate.awk, which writes the
# evidence into the current directory and the secrets into $SCENE.
generate() {
  awk -v seed="$(RANDOM)" -v scene="$SCENE" "$@" \
    -f "$MISSION_DIR/../00_cases/random.awk" -f "$MISSION_DIR/generate.awk"
}

# expect_evidence FILE...: none has been removed or emptied.
expect_evidence() {
  for file; do
    [ -s "$file" ] || spoil %s "$(remark lost "$file")"
  done
}

# wrong FORMAT [ARGUMENT...]: like fail, but the third time the case is drawn
# again, so that the suspects cannot be tried one by one.
wrong() {
  say "$@"
  echo >>"$SCENE/misses"
  left=$((3 - $(wc -l <"$SCENE/misses")))
  [ "$left" -gt 0 ] || spoil %s "$(verdict closed)"
  fail %s "$(verdict left "$left")"
}
