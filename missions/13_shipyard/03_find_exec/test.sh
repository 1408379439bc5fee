cd "$(place Harbour/Shipyard)"
(
  sheds="$(gettext "Sheds")"
  box="$(gettext "Toolbox")"
  tool="$(gettext "tool")"

  find "$sheds"/*1 -name "*.$tool" -exec echo mv {} "$box" \;
  gsh assert check false

  mv "$sheds"/*/*."$tool" "$box"
  gsh assert check false

  find "$sheds" -name "*.$tool" -exec cp -t "$box" {} +
  gsh assert check false

  find "$sheds" -type f -exec mv -t "$box" {} +
  gsh assert check false

  find "$sheds" -name "*.$tool" -exec mv -t . {} +
  gsh assert check false

  find "$sheds"/*1 -name "*.$tool" -exec mv {} misspelt \;
  gsh assert check false

  find "$sheds" -name "*.$tool" -print0 | xargs -0 mv -t "$box"
  gsh assert check true
)
