(
  turn() { dome "--$(noted options | sed -n "$1p")"; }
  answers() { noted builtin && noted option; }

  answers | gsh assert check false

  turn 1
  turn 2
  answers | gsh assert check false

  turn 1
  noted commands | grep -vx "$(noted builtin)" | gsh assert check false

  turn 1
  { noted builtin && echo --help; } | gsh assert check false

  turn 3
  turn 1
  { noted builtin && echo "$(noted builtin) -$(noted option)"; } | gsh assert check true
)
