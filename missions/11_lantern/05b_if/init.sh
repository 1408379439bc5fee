_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Lantern)" || return
  mkdir "$(gettext "Basket")" "$(gettext "Stove")"

  # The mark is all digits, so that it never spells the word that grep looks for.
  note mark "#$(random_string 8 0123456789)"
  words 30 | sed "s/^/$(gettext "wick")-/" |
    awk -v count="$(between 12 18)" -v scene="$SCENE" -v mark="$(noted mark)" -v dry="$(gettext "dry")" -v soggy="$(gettext "soggy")" '
      {
        print (NR <= count ? dry : soggy) "\n" mark > $0
        close($0)
        print > (scene (NR <= count ? "/dry" : "/soggy"))
      }'
)
_mission_init
