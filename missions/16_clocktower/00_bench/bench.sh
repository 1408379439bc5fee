# shellcheck shell=bash
# Horatia's bench, where the player's scripts are tried. Source it after scene.sh.
#
# A copy of the script runs in a directory of its own, so that a wrong one does
# not litter the tower, or destroy what is in it.

# This chapter tempts players to try such settings at the prompt.
set +eux
unset IFS
shopt -u nullglob failglob nocasematch

TRIAL=$SCENE/trial

## Laying out a scene

# open_tower: empties the tower, and goes there.
open_tower() { cd "$(fresh_room Village/Clocktower)"; }

# start_script NAME: an executable script, with the input under its first line.
start_script() {
  { echo '#!/bin/bash' && cat; } >"$1"
  chmod +x "$1"
  cp "$1" "$SCENE/starter"
}

## Trying a script

# take_script NAME: the player has worked on that script, and it can be run.
take_script() {
  script=$1
  local room
  room=$(place Village/Clocktower)
  cd "$room" 2>/dev/null || spoil %s "$(remark lost "$script")"
  original=$room/$script
  if [ ! -s "$script" ]; then
    cp -f "$SCENE/starter" "$script" && chmod +x "$script"
    fail %s "$(bench_remark restored "$script" "$(shown "$room")")"
  fi
  expect_written "$original"
  [ -r "$script" ] || fail %s "$(bench_remark unreadable "$script")"
  ! cmp -s "$script" "$SCENE/starter" || fail %s "$(bench_remark untouched "$script" "$(shown "$room")")"
  [[ $(<"$script") =~ ^#!\ */ ]] || fail %s "$(remark shebang)"
  [ -x "$script" ] || fail %s "$(remark inert "$script")"
  if ! bash -n "$script"; then
    ! wrote '(if|elif)\[' || fail %s "$(bench_remark brackets)"
    ! wrote '\] +then\b' || fail %s "$(bench_remark semicolon)"
    ! wrote '\belse +if\b' || fail %s "$(bench_remark else_if)"
    fail %s "${on_syntax:-$(remark syntax)}"
  fi
  tries=$(bench_remark tries)
  new_trial
}

# new_trial: goes to a directory that holds nothing but a copy of the script.
new_trial() {
  cd "$SCENE"
  rm -rf "$TRIAL" "$SCENE/tmp"
  mkdir "$TRIAL" "$SCENE/tmp"
  cp "$original" "$TRIAL/"
  : >"$SCENE/input"
  cd "$TRIAL"
}

# excerpt PREFIX TEXT: the first lines of a text.
excerpt() {
  local line left=12
  [ -n "$2" ] || return 0
  while IFS= read -r line; do
    ((left--)) || { echo "$1..." && break; }
    printf '%s%s\n' "$1" "${line:0:200}"
  done <<<"$2"
}

# announce WORD...: shows a command as one would type it.
announce() {
  local word line=
  for word; do
    [[ $word != *' '* ]] || word=\"$word\"
    line+=" $word"
  done
  printf '%s%s\n' "$tries" "$line"
}

# launch COMMAND...: runs what may never end, with $SCENE/input as its input.
# Shows what came of it, and leaves that in $out, $err and $status.
launch() {
  (
    ulimit -f 32
    FUNCNEST=30 TMPDIR=$SCENE/tmp timeout -k 2 15 "$@" <"$SCENE/input" >"$SCENE/output" 2>"$SCENE/errors"
    exit $?
  ) 2>/dev/null
  status=$?
  out=$(<"$SCENE/output")
  err=$(<"$SCENE/errors")
  [ -z "${hide_trace-}" ] || err=$(grep -v '^++* ' "$SCENE/errors")
  excerpt '  ' "$out"
  ((${#out} < 16000)) || fail %s "$(bench_remark endless)"
  excerpt '  2> ' "$err"
  ! complained 'timeout: failed to run' || fail %s "$(remark shebang)"
  [ -n "$out$err" ] || bench_remark mute
  case $status in
    0) ;;
    124 | 137 | 153) fail %s "$(bench_remark endless)" ;;
    *) bench_remark status "$status" ;;
  esac
}

# run [ARGUMENT...]: runs the script, where errors are to be expected.
run() {
  announce "./$script" "$@"
  launch "./$script" "$@"
}

# try [ARGUMENT...]: runs the script, and bash must have nothing to complain of.
try() {
  run "$@"
  mind_errors
}

## Judging

# wrote REGEX: whether a line of the script, comments aside, matches.
wrote() { grep -v '^ *#' "$original" | grep -qE -e "$1"; }

# printed TEXT, complained TEXT: whether the output, or the errors, hold the text.
printed() { [[ $out == *"$1"* ]]; }
complained() { [[ $err == *"$1"* ]]; }

# tidy TEXT: the text without its empty lines and spare blanks.
tidy() {
  local words
  while read -ra words; do
    [ "${#words[@]}" -eq 0 ] || printf '%s\n' "${words[*]}"
  done <<<"$1"
}

# slip: prints the key of the classic slip that the script shows, if there is one.
slip() {
  # shellcheck disable=SC1112
  if sed 's/"[^"]*"//g; /^ *#/d' "$original" | grep -qE '(“|”|„|‘|«) ?[$]'; then echo curly
  elif wrote '(^|[^[])\[ ([^](\]|\([^)]*\))*[<>]'; then echo angle
  elif [[ $err =~ :\ \[[^:]+:\ (command\ )?not\ found ]] || complained '[: missing'; then echo brackets
  elif complained 'not found' && wrote '^\s*(local +)?\w+( +=|= +\S)'; then echo assignment
  elif complained 'integer expression expected'; then echo integer
  elif complained 'operator expected' || complained '[: too many arguments'; then echo operands
  elif complained 'ambiguous redirect'; then echo unquoted
  elif wrote '\[ +[^] ]+=[^] ]+ +\]'; then echo glued
  elif wrote "'[\$][0-9a-z@#]+'"; then echo single
  elif [ ! -s "$SCENE/input" ] && wrote '^\s*read ' && ! wrote '[$][{]?[1-9@*]'; then echo asks
  fi
}

# wrong FORMAT [ARGUMENT...]: like fail, but a classic slip is named instead.
wrong() {
  local key
  key=$(slip)
  [ -z "$key" ] || fail %s "$(bench_remark "$key")"
  fail "$@"
}

# mind_errors: ends the check if the shell itself found fault with the last run.
mind_errors() {
  [[ $err =~ "$script: line "[0-9]+: ]] || return 0
  wrong %s "${on_error:-$(bench_remark complaint)}"
}

# gave TEXT: whether that was the output. If not, shows what was expected.
gave() {
  local got wanted
  got=$(tidy "$out")
  wanted=$(tidy "$1")
  [ "$got" != "$wanted" ] || return 0
  bench_remark expected
  excerpt '  ' "$1"
  [ "${got,,}" != "${wanted,,}" ] || fail %s "$(remark capitals)"
  return 1
}

# expect_success: the last run ended with status 0.
expect_success() { [ "$status" -eq 0 ] || wrong %s "$(bench_remark unsuccessful)"; }

# expect_refusal STATUS ADVICE: the last run gave that status, and a message on standard error alone.
expect_refusal() {
  [ "$status" -eq "$1" ] || wrong '%s %s' "$(bench_remark refusal "$1" "$status")" "$2"
  [ ! -e 2 ] || fail %s "$(bench_remark file_two)"
  [ -z "$(tidy "$out")" ] || wrong %s "$(bench_remark wrong_stream)"
  [ -n "$(tidy "$err")" ] || wrong %s "$(bench_remark no_message)"
}
