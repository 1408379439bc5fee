cd "$(place Village/Post)"
noted name | tr '[:lower:]' '[:upper:]' | gsh assert check false
find . -name '*.txt' | grep ISAURE | gsh assert check false
find . -name '*.old' | head -n 1 | gsh assert check false
head -n 1 "$(noted letter)" | gsh assert check false
find . -name '*.txt' -print0 | xargs -0 grep ISAURE | gsh assert check true
basename "$(noted letter)" .txt | gsh assert check true
