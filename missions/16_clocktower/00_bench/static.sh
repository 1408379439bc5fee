mkdir -p "$(place Village)"
