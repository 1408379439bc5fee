_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  expect_intact "$(place Keep/Observatory)/$(gettext "telegram")"

  ask "$(gettext "What is the comet called?")"
  mind_capitals "$(noted comet)"
  case $answer in
    "$(noted comet)") ;;
    *"$(noted comet)"*) fail "$(gettext "You have read it! Now give the name alone: the last word.")" ;;
    rev | rev\ * | tac | base[36n]*) fail "$(gettext "That is a command. Use your commands on the telegram: the comet's name is inside.")" ;;
    *== | *= | =*) fail "$(gettext "That is still in code. Once it is the right way round, it has to be decoded.")" ;;
    *) fail "$(gettext "No comet has that name. Reversed, then decoded, the telegram is a plain message that ends in a name of six letters.")" ;;
  esac
)
_mission_check
