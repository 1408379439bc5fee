cd "$(place Keep/Lantern)"
# shellcheck disable=SC2016
(
  script="$(gettext "flash")"
  write() { printf '%s\n' "$@" >"$script" && chmod +x "$script"; }

  write '#!/bin/bash' 'for i in $(seq "$2"); do echo "$1"; done'
  chmod -x "$script"
  gsh assert check false

  write 'for i in $(seq "$2"); do echo "$1"; done'
  gsh assert check false

  write '#!/bin/bash' 'for i in $(seq "$2"); do echo luna; done'
  gsh assert check false

  write '#!/bin/bash' 'for i in 1 2 3; do echo "$1"; done'
  gsh assert check false

  write '#!/bin/bash' 'for i in {1..$2}; do echo "$1"; done'
  gsh assert check false

  write '#!/bin/bash' 'yes "$1"'
  gsh assert check false

  write '#!/bin/bash' 'for i in $(seq "$2"); do echo "$1"'
  gsh assert check false

  write '#!/bin/bash' 'for i in $(seq "$2"); do echo " $1"; done'
  gsh assert check false

  write '#!/bin/bash' 'for i in $(seq "$2"); do echo "$1 "; done'
  gsh assert check true

  write '#!/bin/sh' 'yes "$1" | head -n "$2"'
  gsh assert check true
)
