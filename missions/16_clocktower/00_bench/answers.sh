# For the chapter's test.sh files, which set $script and a right answer in $model.
# shellcheck disable=SC2154

# write LINE...: the script is made of these lines.
write() { printf '%s\n' '#!/bin/bash' "$@" >|"$script"; }

# vary EXPRESSION: the script is the model, changed by sed.
vary() { write "$(printf '%s\n' "$model" | sed "$1")"; }
