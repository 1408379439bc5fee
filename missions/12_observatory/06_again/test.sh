noted star | gsh assert check false

develop "$(noted plate)"
noted star | gsh assert check false

please develop "$(noted plates | grep -vxF "$(noted plate)" | head -n 1)"
noted star | gsh assert check false

please develop "$(noted plate)"
echo Polaris | gsh assert check false

(cd "$(dirname "$(noted plate)")" && for plate in ./*; do please develop "$plate"; done)
noted star | gsh assert check true
