# The maze that this chapter's missions share. Source it after scene.sh.

CAVES=$(place Shore/Caves)

# dig COUNT: empties the caves, and digs that many branching tunnels in them.
dig() {
  fresh_room Shore/Caves >/dev/null
  words "$1" | awk -v seed="$(RANDOM)" -v mouths=3 -v deepest=5 '
    BEGIN { srand(seed) }
    {
      # The first few open on the entrance. The next two make sure of some depth.
      if (NR <= mouths) parent = 0
      else if (NR <= mouths + 2) parent = NR - 1
      else do parent = 1 + int(rand() * (NR - 1)); while (depth[parent] == deepest)
      depth[NR] = depth[parent] + 1
      path[NR] = path[parent] "/" toupper(substr($0, 1, 1)) substr($0, 2)
      print depth[NR], substr(path[NR], 2)
    }' | sort -rn | cut -d ' ' -f 2 >"$SCENE/tunnels"
  head -n $(($1 / 8)) "$SCENE/tunnels" >"$SCENE/deepest"
  (cd "$CAVES" && xargs mkdir -p <"$SCENE/tunnels")
}

# tunnels N: N different tunnels, as paths from the entrance.
tunnels() { shuf -n "$1" "$SCENE/tunnels"; }

# deep_tunnel: the absolute path of one of the deepest tunnels.
deep_tunnel() {
  printf '%s/' "$CAVES"
  shuf -n 1 "$SCENE/deepest"
}

# litter N NAME: leaves an empty file of that name in N tunnels.
litter() (
  cd "$CAVES"
  tunnels "$1" | sed "s|\$|/$2|" | xargs touch
)

# hide NAME TEXT: hides a thing in a deep tunnel, which `noted NAME` gives.
hide() {
  hideout=$(deep_tunnel)
  note "$1" "$hideout"
  thing "$hideout/$1" "$2"
}

# is_hidden NAME: whether it is still where `hide` left it, with nothing of its
# name at the entrance. Ask this before expect_moved, which would say where.
is_hidden() { is_thing "$(noted "$1")/$1" && [ ! -e "$CAVES/$1" ]; }
