mkdir -p "$(place Keep)" "$(place Harbour)"
