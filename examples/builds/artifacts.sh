# Checks of the jars themselves. Read by run.

digests() { (cd "$1" && find . -path '*/target/*.jar' -print0 | sort -z | xargs -0 sha256sum); }

installed() { echo "$repository"/dev/plumbline/plumbline-"$1"/*/plumbline-"$1"-*[0-9]"${2:-}".jar; }

# lists JDK JAR PATTERN
lists() { "$1/bin/jar" -t -f "$2" | grep -E "$3" >/dev/null; }

documents_only_the_api() { lists "$1" "$2" 'package-summary\.html$' && ! lists "$1" "$2" /internal/; }

# A package that is not exported, internal or shaded has been forgotten in module-info.java.
exports_just_the_api() {
  local description
  description=$("$1/bin/jar" -d -f "$2")
  grep -q '^exports ' <<<"$description" &&
    ! grep -E '^exports .*\.internal' <<<"$description" &&
    ! grep '^contains ' <<<"$description" | grep -vE '\.(internal|shaded)'
}

# check_artifacts JDK
check_artifacts() {
  local name
  for name in annotations core egm96 interop processor checker; do
    check "$name has its sources" lists "$1" "$(installed $name -sources)" '\.java$'
    check "$name has its Javadoc" documents_only_the_api "$1" "$(installed $name -javadoc)"
  done
  for name in annotations core egm96 interop; do
    check "$name exports its API" exports_just_the_api "$1" "$(installed $name)"
  done
  check "core has GeographicLib's licence" lists "$1" "$(installed core)" LICENSE-GeographicLib
}
