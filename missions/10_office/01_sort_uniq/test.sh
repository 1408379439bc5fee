cd "$(place Keep/Office)"
echo "$(noted busiest | tr '[:lower:]' '[:upper:]') 44" | gsh assert check true

uniq -c "$(gettext "sightings")" | sort -n | tail -n 1 | gsh assert check false

sort "$(gettext "sightings")" | uniq -c | sort -n | head -n 1 | gsh assert check false

echo 44 | gsh assert check false

sort "$(gettext "sightings")" | uniq -c | sort -n | tail -n 1 | gsh assert check true
