# How Java is started, for the launchers of the repository and of the archive.
# Standard output belongs to the program: everything here writes to standard error.

# Room for the pool of boxes, and the JVM's own messages on standard error, except that a class
# archive from another JDK is passed over in silence.
jvm_flags='-XX:MaxRAMPercentage=60 -XX:-UsePerfData
  -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr'

# The optimising compiler waits ten times as long as by default. On few cores it would otherwise
# compete with a short solve that ends before its code is ready.
jvm_flags="$jvm_flags -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"

# With one core, all compiling is time taken from the solve. There the first compiler's code keeps no
# profile, which makes it about twice as fast, and the second compiler waits longer still.
# `surebound bench --pin` gives the same flags to the solves that it pins.
export SUREBOUND_ONE_CORE_FLAGS='-XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches
  -XX:-C1ProfileCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileVirtualCalls -XX:-C1ProfileCheckcasts
  -XX:Tier4InvocationThreshold=500000 -XX:Tier4CompileThreshold=1500000
  -XX:Tier4BackEdgeThreshold=2000000'
if [ "$(unset OMP_NUM_THREADS OMP_THREAD_LIMIT; nproc 2>/dev/null)" = 1 ]; then
  jvm_flags="$jvm_flags $SUREBOUND_ONE_CORE_FLAGS"
fi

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
  # In the C locale, or one that is not installed, Java cannot open a file with a non-ASCII name.
  case $(locale charmap 2>/dev/null) in ANSI_X3.4* | *ASCII) export LC_ALL=C.UTF-8 ;; esac
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or later."
  else
    java=$(command -v java) || fail "Java is missing. Install Java 17 or later, or set JAVA_HOME."
  fi
}

# Filters a list of classes. A lambda for one of picocli's interfaces cannot be archived, and
# Java 17 may crash on the attempt.
without_picocli_lambdas() {
  while IFS= read -r line; do
    case $line in @lambda-proxy*Lpicocli/*) ;; *) printf '%s\n' "$line" ;; esac
  done
}

# archive_classes ARCHIVE CLASS_PATH
# Saves the classes that a solve loads in a form that later JVMs map instead of parsing. It takes
# two steps, since an archive made at exit leaves out picocli, whose class files are too old.
# Without the archive they only start more slowly, so a failure here just drops the old one.
archive_classes() {
  # shellcheck disable=SC2086
  {
    "$java" $(collector) $jvm_flags "-XX:DumpLoadedClassList=$1.loaded" -cp "$2" org.surebound.cli.ClassArchiveWarmup &&
      without_picocli_lambdas <"$1.loaded" >"$1.list" &&
      "$java" $(collector) $jvm_flags -Xshare:dump "-XX:SharedClassListFile=$1.list" \
        "-XX:SharedArchiveFile=$1.new" "-XX:ErrorFile=$1.crash" -cp "$2" &&
      mv -f "$1.new" "$1"
  } </dev/null >/dev/null 2>&1 || rm -f "$1" 2>/dev/null || true
}

# run_java ARCHIVE ARGUMENTS...
run_java() {
  archive=$1
  shift
  [ ! -f "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
  # The flags are split at blanks, but not matched against file names.
  set -f
  # shellcheck disable=SC2086
  exec "$java" $(collector) $jvm_flags ${JAVA_OPTS:-} "$@"
}
