cd
gsh assert check false

cd "$(place Harbour/Jetty)"
gsh assert check false

cd "$(gettext "Teapot")"
gsh assert check true
cd
