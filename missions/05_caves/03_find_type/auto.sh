cd "$(place Shore/Caves)"
mv "$(find . -name "$(gettext "lens")" -type f -size +0)" .
gsh check
