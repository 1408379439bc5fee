newscript() {
  [ -e "${1:?}" ] || printf '#!/bin/bash\n\n' >"$1"
  chmod +x -- "$1" && nano -- "$1"
}
