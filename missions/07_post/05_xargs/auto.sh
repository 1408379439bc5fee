cd "$(place Village/Post)"
# shellcheck disable=SC2038 # These names have no spaces.
gsh check <<EOF
$(find . -name '*.txt' | xargs grep -l ISAURE)
EOF
