# Shared by ./surebound and bench/run, which set $root to the repository and call
#   launch MODULE ARGUMENTS...
# Standard output belongs to the program: everything here writes to standard error.

# Programs run from copies in this folder, which are only ever replaced by renaming, so a build
# does not disturb a run in progress.
built=$root/target/launch

# Room for the pool of boxes, and the JVM's own messages on standard error, except that a class
# archive from another JDK is passed over in silence.
jvm_flags='-XX:MaxRAMPercentage=60 -XX:-UsePerfData
  -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr'

# The optimising compiler waits ten times as long as by default. On few cores it would otherwise
# compete with a short solve that ends before its code is ready.
jvm_flags="$jvm_flags -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"

# The throughput collector, unless the user names one: a JVM refuses to start with two.
collector() {
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} " in
    *-XX:+Use*"GC "*) ;;
    *) echo -XX:+UseParallelGC ;;
  esac
}

fail() {
  printf 'surebound: %s\n' "$1" >&2
  exit 3
}

find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a JDK 17 or later."
  else
    java=$(command -v java) || fail "Java is missing. Install a JDK 17 or later, or set JAVA_HOME."
  fi
}

# Folders are compared too, because deleting a file changes only its folder.
is_stale() {
  [ -f "$jar" ] || return 0
  for source in "$root"/pom.xml "$root"/*/pom.xml "$root"/*/src/main; do
    case $module:$source in cli:"$root"/bench/*) continue ;; esac
    [ -z "$(find "$source" -newer "$jar")" ] || return 0
  done
  return 1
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
  if ! (cd "$root" && mvn -q -B -Dmaven.test.skip -pl "$module" -am package) </dev/null >"$built/log" 2>&1; then
    cat "$built/log" >&2
    fail "the build failed. It needs a JDK 17 or later and, the first time, Maven Central."
  fi
  cp "$root/$module/target/$module.jar" "$jar.new"
  # Dated from the start of the build, so that an edit made meanwhile counts as newer.
  touch -r "$built/started" "$jar.new"
  mv -f "$jar.new" "$jar"
  archive_classes
}

# Saves the classes that a solve loads in a form that later JVMs map instead of parsing.
# Without the archive they only start more slowly, so a failure here is ignored.
archive_classes() {
  # shellcheck disable=SC2086
  if "$java" $(collector) $jvm_flags "-XX:ArchiveClassesAtExit=$archive.new" -cp "$jar" \
    org.surebound.cli.Rehearsal </dev/null >/dev/null 2>&1; then
    mv -f "$archive.new" "$archive" 2>/dev/null || true
  fi
}

launch() {
  module=$1
  shift
  jar=$built/$module.jar
  archive=$built/$module.jsa
  # In the C locale, or one that is not installed, Java cannot open a file with a non-ASCII name.
  case $(locale charmap 2>/dev/null) in ANSI_X3.4* | *ASCII) export LC_ALL=C.UTF-8 ;; esac
  find_java
  if is_stale; then
    lock
    if is_stale; then build; fi
    unlock
  fi
  set -- -jar "$jar" "$@"
  [ ! -f "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
  # The flags are split at blanks, but not matched against file names.
  set -f
  # shellcheck disable=SC2086
  exec "$java" $(collector) $jvm_flags ${JAVA_OPTS:-} "$@"
}
