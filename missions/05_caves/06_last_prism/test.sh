cd "$(place Shore/Caves)"
mv "$(noted link)" .
gsh assert check false

# The sign is left broken.
mv "$(readlink "$(noted link)")" .
gsh assert check false

cp "$(readlink "$(noted link)")" .
ln -sf "$PWD/$(noted prism)" "$(noted link)"
gsh assert check false

# A path that is right from the entrance, and wrong from the sign.
mv "$(readlink "$(noted link)")" .
ln -sf "$(noted prism)" "$(noted link)"
gsh assert check false

mv "$(readlink "$(noted link)")" .
ln -sf "$PWD/$(noted prism)" "$(noted link)"
gsh assert check true
