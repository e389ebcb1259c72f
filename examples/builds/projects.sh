# Builds each project as it stands, and once for each of its mistakes. Read by run.
#
# A mistake is a comment of the form "// refused [KEY]: CODE". All the copies go into one reactor,
# since starting Maven takes longer than compiling one of them.

MISTAKE='^ *// refused \[([A-Za-z.]+)\]: '

# copy PROJECT FOLDER: under a group of its own.
copy() {
  cp -r "$1" "$2"
  find "$2" -name pom.xml -exec sed -i "s|<groupId>example<|<groupId>example.${2##*/}<|" {} +
}

# Reverses the list of processors, and the processor path.
reverse_processors() {
  local tag
  for tag in path annotationProcessor; do
    awk -v tag="$tag" '
      $0 ~ "<" tag ">" { inside = 1 }
      inside { entry = entry $0 "\n" }
      !inside { printf "%s%s\n", entries, $0; entries = "" }
      $0 ~ "</" tag ">" { entries = entry entries; entry = ""; inside = 0 }
    ' "$1" >"$1.new"
    mv "$1.new" "$1"
  done
}

# refused LOG COPY FILE LINE KEY: that error, and no other, stopped the build.
refused() {
  local errors
  errors=$(grep -E "^\[ERROR\] $2/.*\.java:\[" "$1" | sort -u)
  [[ $errors == *"$3:[$4,"*"[$5]"* ]] && ! grep -vF "$3:[$4," <<<"$errors" &&
    ! [[ -e $(echo "$2/${3%%src/main/*}"target/*.jar) ]]
}

# jars COPY: a path of the project's jars, and those that it gets by depending on Plumbline.
jars() {
  printf '%s:' $(find "$1" -path '*/target/*.jar' -o -path '*/build/libs/*.jar') \
    $(installed annotations) $(installed core) $(installed egm96) $(installed interop)
  geographiclib
}

# runs JDK COPY: prints what expected.txt holds.
runs() {
  local path launch
  path=$(jars "$2")
  launch=(-cp "$path" app.Main)
  [[ ! -f $2/src/main/java/module-info.java ]] || launch=(-p "$path" -m app/app.Main)
  "$1/bin/java" "${launch[@]}" | diff - "$2/expected.txt"
}

# links JDK COPY: an image made by jlink prints it too.
links() {
  "$1/bin/jlink" ${quick//-XX/-J-XX} -p "$(jars "$2")" --add-modules app --output "$2/image" &&
    "$2/image/bin/java" -m app/app.Main | diff - "$2/expected.txt"
}

geographiclib() {
  local version
  version=$(sed -n '/>GeographicLib-Java</{n;s/.*>\(.*\)<.*/\1/p}' "$work/clone/runtime/core/pom.xml")
  echo "$repository/net/sf/geographiclib/GeographicLib-Java/$version/GeographicLib-Java-$version.jar"
}

# check_projects JDK FOLDER
check_projects() {
  local pom name project file line text mistake fixed=() mistakes=()
  for pom in "$work"/clone/examples/builds/*/pom.xml; do
    name=$(basename "$(dirname "$pom")")
    fixed+=("$name")
    copy "$(dirname "$pom")" "$2/$name"
    if [[ $name == beside-* ]]; then
      fixed+=("$name-reversed")
      copy "$(dirname "$pom")" "$2/$name-reversed"
      reverse_processors "$2/$name-reversed/pom.xml"
      check "$name has two orders" test "$(grep -A2 '<path>' "$pom")" != \
        "$(grep -A2 '<path>' "$2/$name-reversed/pom.xml")"
    fi
  done

  for project in "${fixed[@]}"; do
    check "$project has a mistake to plant" grep -rqE "$MISTAKE" "$2/$project"
    while IFS=: read -r file line text; do
      [[ $text =~ $MISTAKE ]]
      name=$project-mistake${#mistakes[@]}
      mistakes+=("$name $file $line ${BASH_REMATCH[1]}")
      cp -r "$2/$project" "$2/$name"
      find "$2/$name" -name pom.xml -exec sed -i "s|>example.$project<|>example.$name<|" {} +
      sed -i -E "${line}s|$MISTAKE||" "$2/$name/$file"
    done < <(cd "$2/$project" && grep -rnE "$MISTAKE" -- *)
  done

  cat >"$2/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>all</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>$(printf '<module>%s</module>' "${fixed[@]}" "${mistakes[@]%% *}")</modules>
</project>
POM
  maven "$1" "$2" --fail-at-end package || true

  for project in "${fixed[@]}"; do
    check "$project builds and runs" runs "$1" "$2/$project"
  done
  check "jpms is linked by jlink and runs" links "$1" "$2/jpms"
  for mistake in "${mistakes[@]}"; do
    read -r name file line text <<<"$mistake"
    check "$name is refused with $text at $file:$line" \
      refused "$2.log" "$2/$name" "$file" "$line" "$text"
  done
}
