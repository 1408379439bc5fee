cd /etc
gsh check <<END
$(grep "^$(noted user):" passwd | cut -d : -f "$(noted field)")
$(grep "^$(noted group):" group | cut -d : -f 3)
$(grep ID_LIKE os-release | cut -d = -f 2)
END
