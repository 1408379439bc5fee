cd "$(place Village/Watchhouse)"
(
  one() { noted suspects | sed -n "s/ $1\$//p" | sed -n 1p; }

  echo Pablo | gsh assert check false
  one pablo | gsh assert check false
  one door | gsh assert check false
  one choir | gsh assert check false

  # Written as the choir would.
  one thief | awk '{ print toupper($2) ", " $1 }' | gsh assert check true
)
