cd "$(place Shore/Wreck)"
(
  winch="$(gettext "winch")"
  chest="$(gettext "chest.b64")"
  treasure="$(gettext "treasure")"
  raise() { sed -i 's/\r$//' "$winch" && "./$winch"; }

  tr -d '\r' <"$winch" >clean
  gsh assert check false

  sed -i 's/r$//' "$winch"
  gsh assert check false

  : >"$winch"
  gsh assert check false

  tr -d r <"$winch" >clean
  mv clean "$winch"
  gsh assert check false

  tr -d '\r' <"$winch" >clean
  mv clean "$winch"
  gsh assert check false

  raise
  : >"$chest"
  gsh assert check false

  raise
  base64 -d "$chest" >"$treasure"
  gsh assert check false

  raise
  tr -d '\r' <"$chest" >"$treasure"
  gsh assert check false

  raise
  tr -d '\r' <"$chest" | base64 >"$treasure"
  gsh assert check false

  tr -d '\r' <"$winch" >clean
  mv clean "$winch"
  sh "$winch"
  base64 -di "$chest" >"$treasure"
  gsh assert check true
)
