# Shared by the repository's launchers, which set $root to the repository and call
#   launch MODULE ARGUMENTS...   or   prepare MODULE MAVEN_FLAGS...
# Standard output belongs to the program: everything here writes to standard error.

# Programs run from copies in this folder, which are only ever replaced by renaming, so a build
# does not disturb a run in progress.
built=$root/target/launch

. "$root/config/jvm.sh"

# Folders are compared too, because deleting a file changes only its folder.
is_stale() {
  [ -f "$jar" ] || return 0
  set --
  for source in "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main "$root/$module/pom.xml" "$root/$module/src/main"; do
    case $source in "$root/$module"/*) ;; "$root"/bench/* | "$root"/examples/*) continue ;; esac
    set -- "$@" "$source"
  done
  [ -n "$(find "$@" -newer "$jar")" ]
}

# The lock is a symbolic link to its owner's process id: made in one step, and void once that ends.
lock() {
  { mkdir -p "$built" && [ -w "$built" ]; } || fail "cannot build: $built is not writable."
  announced=
  until ln -s $$ "$built/lock" 2>/dev/null; do
    owner=$(readlink "$built/lock") || owner=
    if [ -n "$owner" ] && ! kill -0 "$owner" 2>/dev/null; then
      [ "$(readlink "$built/lock")" != "$owner" ] || rm -f "$built/lock"
      continue
    fi
    [ -n "$announced" ] || echo "Waiting for another build, which holds $built/lock ..." >&2
    announced=yes
    sleep 1
  done
  trap 'rm -f "$built/lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

unlock() {
  trap - EXIT HUP INT TERM
  rm -f "$built/lock"
}

build() {
  command -v mvn >/dev/null || fail "Maven is missing, and is needed to build. Install Maven 3.6.3 or later."
  echo "Building Surebound ..." >&2
  touch "$built/started"
  if ! (cd "$root" && mvn -q -B -Dmaven.test.skip -pl "$module" -am "$@" package) </dev/null >"$built/log" 2>&1; then
    cat "$built/log" >&2
    fail "the build failed. It needs a JDK 17 or later and, the first time, Maven Central."
  fi
  cp "$root/$module/target/$name.jar" "$jar.new"
  # Dated from the start of the build, so that an edit made meanwhile counts as newer.
  touch -r "$built/started" "$jar.new"
  mv -f "$jar.new" "$jar"
  archive_classes "$built/$name.jsa" "$jar"
}

# Sets $java, and $jar to one that is up to date.
prepare() {
  module=$1
  shift
  name=${module##*/}
  jar=$built/$name.jar
  find_java
  if is_stale; then
    lock
    if is_stale; then build "$@"; fi
    unlock
  fi
}

launch() {
  prepare "$1"
  shift
  run_java "$built/$name.jsa" -jar "$jar" "$@"
}
