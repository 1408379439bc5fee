cd "$(place Shore/Caves)"
(
  link=$(find . -type l -xtype f)
  prism=$(readlink "$link")
  mv "$prism" .
  rm "$link"
  ln -s "$PWD/${prism##*/}" "$link"
)
gsh check
