cd "$(place Shore/Caves)"
mv "$(find . -name "$(gettext "lens")" -type d | head -n 1)" .
gsh assert check false

mv "$(find . -name "$(gettext "lens")" -type f -size 0 | head -n 1)" .
gsh assert check false

cp "$(find . -name "$(gettext "lens")" -type f -size +0)" .
gsh assert check false

mv "$(find . -name "$(gettext "lens")" -type f -size +0)" .
gsh assert check true
