# Builds the projects that have a Gradle script, and again after each edit. Read by run.
#
# Each project is edited in place, so that Gradle compiles incrementally, as it does for a user.

# gradle_in JDK FOLDER ARGUMENT...: the output goes to FOLDER.log.
gradle_in() {
  (cd "$2" && JAVA_HOME=$1 GRADLE_USER_HOME=$work/gradle "$GRADLE" --console=plain \
    -Dorg.gradle.jvmargs="-Xmx512m $quick" -Dmaven.repo.local="$repository" "${@:3}") >"$2.log" 2>&1
}

# gradle_runs JDK COPY
gradle_runs() {
  gradle_in "$1" "$2" --configuration-cache --build-cache jar && runs "$1" "$2"
}

# gradle_starts JDK COPY: the application plugin's run task prints the lines of expected.txt, among
# the JDK's warnings, and so does its start script.
gradle_starts() {
  gradle_in "$1" "$2" --quiet run installDist &&
    grep -xFf "$2/expected.txt" "$2.log" | diff - "$2/expected.txt" &&
    JAVA_HOME=$1 "$2/build/install/${2##*/}/bin/${2##*/}" | diff - "$2/expected.txt"
}

# gradle_refuses JDK COPY FILE LINE KEY
gradle_refuses() {
  ! gradle_in "$1" "$2" jar && grep -qF "$3:$4: error: [$5]" "$2.log"
}

# gradle_prints JDK COPY LINE
gradle_prints() {
  echo "$3" >"$2/expected.txt"
  gradle_in "$1" "$2" --configuration-cache jar && runs "$1" "$2"
}

# gradle_reports JDK COPY PATTERN: the build fails, with an error that matches.
gradle_reports() {
  ! gradle_in "$1" "$2" --configuration-cache jar && grep -qE "$3" "$2.log"
}

# gradle_is_incremental JDK COPY: for the project app.
gradle_is_incremental() {
  gradle_in "$1" "$2" --info :app:compileJava && grep -q '^Incremental compilation of' "$2.log"
}

# check_gradle_edits JDK COPY: no edit touches an adapter, a message or a caller itself.
#
# Main prints 100 units in metres three times, and then 10 m as two messages hold it.
check_gradle_edits() {
  local app=$2/app/src/main/java/app vendor=$2/vendor/src/main/java/vendor
  cp -r "$work/clone/examples/builds/gradle/edits" "$2"
  check "edits builds" gradle_prints "$1" "$2" "30.48 30.48 30.48 03e8 03e8"

  sed -i 's/"ft"/"yd"/; s/"cm"/"mm"/' "$app/Units.java"
  check "an adapter and a codec follow constants in their project" \
    gradle_prints "$1" "$2" "91.44 30.48 30.48 2710 03e8"
  sed -i 's/"ft"/"in"/; s/"cm"/"dm"/' "$vendor/VendorUnits.java"
  check "an adapter and a codec follow constants in another project" \
    gradle_prints "$1" "$2" "91.44 2.54 2.54 2710 0064"

  sed -i 's/SPEED = "m/SPEED = "km/' "$app/Units.java"
  check "a caller is checked again when a constant changes" \
    gradle_reports "$1" "$2" 'Pilot.java:.*\[unit.mismatch\]'
  sed -i 's/SPEED = "km/SPEED = "m/' "$app/Units.java"

  # With its constants written out, the project compiles incrementally.
  sed -i -E 's/(Vendor)?Units.RANGE/"ft"/g; s/Units.STEP/"cm"/; s|Units.SPEED|"m/s"|' \
    "$app"/{Raw,Level,Motor}.java
  check "edits builds without constants" gradle_prints "$1" "$2" "30.48 30.48 2.54 03e8 0064"
  sed -i 's/"ft"/"yd"/' "$app/Raw.java"
  sed -i 's/"cm"/"mm"/' "$app/Level.java"
  check "tags without constants compile incrementally" gradle_is_incremental "$1" "$2"
  check "an adapter and a codec follow tags in their project" \
    gradle_prints "$1" "$2" "91.44 30.48 2.54 2710 0064"
  sed -i 's|"m/s"|"km/s"|' "$app/Motor.java"
  check "a caller is checked again when a tag changes" \
    gradle_reports "$1" "$2" 'Pilot.java:.*\[unit.mismatch\]'

  # Only the project crew has stubs.
  sed -i 's|"km/s"|"m/s"|' "$app/Motor.java"
  sed -i 's/"m"/"ft"/' "$2/crew/src/main/java/crew/Units.java"
  check "a caller is checked again when a stub's constant changes" \
    gradle_reports "$1" "$2" 'Diver.java:.*\[unit.mismatch\]'
  sed -i 's/"ft"/"m"/' "$2/crew/src/main/java/crew/Units.java"
  check "edits builds once it is fixed" gradle_prints "$1" "$2" "91.44 30.48 2.54 2710 0064"
  sed -i 's/Units.CABLE/"ft"/' "$2/crew/stubs/winch.astub"
  check "a caller is checked again when a stub changes" \
    gradle_reports "$1" "$2" 'Diver.java:.*\[unit.mismatch\]'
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
  check "two-modules builds once it is fixed" gradle_runs "$1" "$copy"
  sed -i 's/@Unit("ft")/@Unit("in")/' "$copy/vendor/src/main/java/vendor/Echo.java"
  sed -i 's/^3.048 m$/0.254 m/' "$copy/expected.txt"
  check "an adapter follows a tag that changes in another project" gradle_runs "$1" "$copy"

  # 10 m are 10000 mm, which is 0x2710.
  sed -i 's/"cm"/"mm"/' "$copy/vendor/src/main/java/vendor/Depth.java"
  sed -i 's/^01e803$/011027/' "$copy/expected.txt"
  check "a codec follows a @Wire that changes in another project" gradle_runs "$1" "$copy"

  # What Gradle recompiles is its own decision, so one JDK will do.
  [[ -e $work/edits ]] || check_gradle_edits "$1" "$work/edits"

  gradle_in "$1" "$2" --stop
}
