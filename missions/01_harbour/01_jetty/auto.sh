cd "$(place Harbour/Jetty)/$(gettext "Teapot")"
gsh check
