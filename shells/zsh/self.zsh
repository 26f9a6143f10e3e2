__ID___candidates() {
  command helpv __complete "$@" 2>/dev/null
}
