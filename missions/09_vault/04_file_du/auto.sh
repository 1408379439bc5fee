cd "$(place Keep/Vault)"
gsh check <<END
$(file "$(du -s ./* | sort -n | tail -n 1 | cut -f 2)"/* | grep 'GIF image' | cut -d : -f 1)
END
