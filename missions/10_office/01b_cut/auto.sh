cd "$(place Keep/Office)"
cut -d , -f "2,$(noted column)" "$(gettext "payroll")" >"$(gettext "soups")"
gsh check
