cd "$(place Keep/Office)"
gsh assert test "$(head -n 1 "$(gettext "payroll")" | tr , '\n' | sort -u | wc -l)" -eq 6

cut -f "2,$(noted column)" "$(gettext "payroll")" >"$(gettext "soups")"
gsh assert check false

cut -d , -f "2-$(noted column)" "$(gettext "payroll")" >"$(gettext "soups")"
gsh assert check false

# Counted from 0.
cut -d , -f "1,$(($(noted column) - 1))" "$(gettext "payroll")" >"$(gettext "soups")"
gsh assert check false

head "$(gettext "payroll")" | cut -d , -f "2,$(noted column)" >"$(gettext "soups")"
gsh assert check false

awk -F , -v soup="$(noted column)" 'NR > 1 { print $soup "," $2 }' "$(gettext "payroll")" >"$(gettext "soups")"
gsh assert check true
