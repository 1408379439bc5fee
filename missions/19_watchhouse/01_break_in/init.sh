_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(fresh_room Village/Watchhouse)" || return
  generate -v private="$(gettext "private")" -v pages="$(gettext "tides ferry weather market menu news")"
  gzip access.log.2
  chmod a-w access.log*
  printf '%s\n' \
    "$(gettext "Each line of a log is one request: address, time, what was asked for, status, size in bytes.")" \
    "$(gettext "Status 200: granted. 401: wrong password. 403: forbidden. 404: no such page.")" \
    "$(gettext "GET /login only shows the form. POST /login is somebody sending a password.")" \
    "$(gettext "The members' documents are under /private. Members do mistype, Pablo above all, but never ten times.")" \
    "$(gettext "Every midnight the log gets a number and a new one begins. Old ones are compressed.")" >"$(gettext "notes")"
)
_mission_init
