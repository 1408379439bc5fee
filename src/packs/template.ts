/** A small mission that works and has its tests, for an author to start from. */

export function missionTemplate(title: string): Record<string, string> {
  return {
    'mission.json': `{
  "title": ${JSON.stringify(title)},
  "skills": ["files"],
  "commands": ["mv"]
}
`,
    'goal.txt': `Your task
=========

Move the key from the Workshop into its Toolbox.

Useful commands
===============

mv FILE PLACE
  Moves a file into a place.
`,
    'hints.txt': `Go into the Workshop, and look around with ls.
---
mv takes two names: what to move, then where it goes.
---
To put a spoon in a Drawer: mv spoon Drawer
`,
    'static.sh': `# shellcheck shell=bash
# The places. This runs in a new game, and again each time the mission starts.
mkdir -p "$GSH_HOME/Workshop/Toolbox"
`,
    'init.sh': `# shellcheck shell=bash
# What the player works on. The parentheses keep variables out of the player's shell.
_mission_init() (
  key="$GSH_HOME/Workshop/key"
  rm -rf "$key" "$GSH_HOME/Workshop/Toolbox/key"
  echo "A small brass key." >"$key"
  sign_file "$key"
)
_mission_init
`,
    'check.sh': `# shellcheck shell=bash
# Succeeds if the mission is done. Otherwise it says what is wrong.
_mission_check() (
  workshop="$GSH_HOME/Workshop"
  if [ ! -e "$workshop/Toolbox/key" ]; then
    echo "There is no key in the Toolbox."
  elif ! check_file "$workshop/Toolbox/key"; then
    echo "That is not the real key."
  elif [ -e "$workshop/key" ]; then
    echo "You copied the key: the original is still in the Workshop."
  else
    return 0
  fi
  return 1
)
_mission_check
`,
    'auto.sh': `# shellcheck shell=bash
# Solves the mission as a player would.
mv "$GSH_HOME/Workshop/key" "$GSH_HOME/Workshop/Toolbox"
gsh check
`,
    'test.sh': `# shellcheck shell=bash
# The mission starts again after each assertion.
gsh assert check false

cp "$GSH_HOME/Workshop/key" "$GSH_HOME/Workshop/Toolbox"
gsh assert check false

rm "$GSH_HOME/Workshop/key"
touch "$GSH_HOME/Workshop/Toolbox/key"
gsh assert check false

mv "$GSH_HOME/Workshop/key" "$GSH_HOME/Workshop/Toolbox"
gsh assert check true
`,
  };
}
