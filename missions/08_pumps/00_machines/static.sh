mkdir -p "$(place Keep/Pumps)"
