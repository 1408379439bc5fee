cd "$(place Harbour/Shipyard)"
(
  mallet="./$(gettext "mallet")"
  report="$(gettext "report")"

  "$mallet" >"$report"
  gsh assert check false

  "$mallet" >"$report" 2>./1
  gsh assert check false

  "$mallet" 2>"$report" >/dev/null
  gsh assert check false

  "$mallet" >"$report" 2>"./$report"
  gsh assert check false

  "$mallet" 2>creaks >knocks
  cat creaks knocks >"$report"
  gsh assert check false

  { "$mallet" && "$mallet"; } >"$report" 2>&1
  gsh assert check false

  "$mallet" 2>&1 | tee "$report" >/dev/null
  gsh assert check true
)
