cd "$(place Keep/Chartroom)"
gsh check <<END
$(git show --no-color "$(git log --format='%h %s' | grep Pablo | cut -d ' ' -f 1)" | sed -n '$s/.* //p')
END
