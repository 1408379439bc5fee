cd "$(place Village/Bakery)"
# shellcheck disable=SC2012
mv "$(ls -t | head -n 1)" "$(place Village/Inn)"
gsh check
