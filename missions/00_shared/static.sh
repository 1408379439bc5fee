# The four districts. Each mission grows the rooms that it needs inside them.
mkdir -p "$(place Harbour)" "$(place Village)" "$(place Shore)" "$(place Keep)"
