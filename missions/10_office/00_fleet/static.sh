mkdir -p "$(place Keep)"
