# Builds the projects that have a Gradle script, and again after each edit. Read by run.
#
# Each project is edited in place, so that Gradle compiles incrementally, as it does for a user.

# gradle_in JDK FOLDER ARGUMENT...: the output goes to FOLDER.log.
gradle_in() {
  (cd "$2" && JAVA_HOME=$1 GRADLE_USER_HOME=$work/gradle "$GRADLE" --console=plain \
    -Dmaven.repo.local="$repository" "${@:3}") >"$2.log" 2>&1
}

# gradle_runs JDK COPY
gradle_runs() {
  gradle_in "$1" "$2" --configuration-cache --build-cache jar && runs "$1" "$2"
}

# gradle_starts JDK COPY: its run task prints the lines of expected.txt, among the JDK's warnings.
gradle_starts() {
  gradle_in "$1" "$2" --quiet run && grep -xFf "$2/expected.txt" "$2.log" | diff - "$2/expected.txt"
}

# gradle_refuses JDK COPY FILE LINE KEY
gradle_refuses() {
  ! gradle_in "$1" "$2" jar && grep -qF "$3:$4: error: [$5]" "$2.log"
}

# check_gradle JDK FOLDER
check_gradle() {
  local script name copy file line text
  for script in "$work"/clone/examples/builds/*/build.gradle; do
    name=$(basename "$(dirname "$script")")
    copy=$2/$name
    cp -r "$(dirname "$script")" "$copy"
    check "$name builds with Gradle and runs" gradle_runs "$1" "$copy"
    while IFS=: read -r file line text; do
      [[ $text =~ $MISTAKE ]]
      sed -i -E "${line}s|$MISTAKE||" "$copy/$file"
      check "$name is refused in Gradle at $file:$line" \
        gradle_refuses "$1" "$copy" "$file" "$line" "${BASH_REMATCH[1]}"
      cp "$(dirname "$script")/$file" "$copy/$file"
    done < <(cd "$(dirname "$script")" && grep -rnE "$MISTAKE" -- *)
  done

  check "Gradle starts jpms on the module path" gradle_starts "$1" "$2/jpms"

  # Ten inches are 0.254 m.
  copy=$2/two-modules
  check "two-modules builds once it is mended" gradle_runs "$1" "$copy"
  sed -i 's/@Unit("ft")/@Unit("in")/' "$copy/vendor/src/main/java/vendor/Echo.java"
  sed -i 's/^3.048 m$/0.254 m/' "$copy/expected.txt"
  check "an adapter follows a tag that changes in another project" gradle_runs "$1" "$copy"

  gradle_in "$1" "$2" --stop
}
