cd "$(place Keep/Lantern)"
cat >"$(gettext "flash")" <<'EOF'
#!/bin/bash
for i in $(seq "$2"); do
  echo "$1"
done
EOF
chmod +x "$(gettext "flash")"
gsh check
