# shellcheck shell=bash
_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  book="$(gettext "book")"
  route="$(gettext "route")"
  message="$(gettext "Adjust the heading at")"
  authors=(Tilda Pablo Marisa Bernard Isaure)
  mapfile -t places < <(words 32)
  culprit=$(between 3 28)
  seed=$(RANDOM)

  # A safe heading is a multiple of 7. The empty line after each lets any commit be reverted alone.
  legs=()
  for i in "${!places[@]}"; do legs[i]="${places[i]} $((7 * (1 + (seed + i * i) % 45)))"$'\n'; done
  {
    commit main Tilda "$(gettext "Add the route into the harbour")"
    put "$route" "${legs[@]}"
    printf 'M 755 inline %s\ndata <<END\n' "$(gettext "trial")"
    printf '%s\n' '#!/bin/sh' \
      "if awk '{ drift += \$2 } END { exit drift % 7 }' \"\$(dirname \"\$0\")/$route\"; then" \
      "  echo \"good: $(gettext "the model boat reaches the harbour.")\"" 'else' \
      "  echo \"bad: $(gettext "CRUNCH! The model boat hits the reef.")\"" '  exit 1' 'fi' END
    printf 'reset refs/tags/v1\nfrom :1\n'
    for i in "${!places[@]}"; do
      leg=$((i * 13 % 32))
      turn=$((7 * (1 + i % 4)))
      if [ "$i" = "$culprit" ]; then
        note good "${legs[leg]%$'\n'}"
        turn=$((turn + 2))
      fi
      legs[leg]="${places[leg]} $((${legs[leg]#* } + turn))"$'\n'
      [ "$i" != "$culprit" ] || note bad "${legs[leg]%$'\n'}"
      commit main "${authors[i % 5]}" "$message ${places[leg]}"
      put "$route" "${legs[@]}"
    done
  } | import_history "$book.git" --bare && git clone -q --template= "$book.git"
)
_mission_init
