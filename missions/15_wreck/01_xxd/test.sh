cd "$(place Shore/Wreck)"
(
  echo ... | gsh assert check false
  echo KEY | gsh assert check false
  echo 4b45 59 | gsh assert check false
  echo 00000020: | gsh assert check false
  noted code | cut -c 1-4 | gsh assert check false
  echo "59$(noted code | cut -c 1-4)" | gsh assert check false
  od -An -v -tx1 "$(gettext "lock")" | tr abcdef ABCDEF | sed -n 's/.* 4B 45 59 \(.. .. ..\).*/\1/p' | gsh assert check true
)
