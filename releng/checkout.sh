# Shared by ./build and ./sojourn, which set $root to the checkout.

maven_version=3.9.16
state=$root/.build

# Tycho needs Maven 3.9. Whatever Maven is installed fetches it, through the user's own mirror.
run_maven() {
  maven=$state/apache-maven-$maven_version/bin/mvn
  if [ ! -x "$maven" ]; then
    command -v mvn >/dev/null || { echo "sojourn: building needs Maven and JDK 17 on the PATH." >&2; return 1; }
    echo "Fetching Maven $maven_version ..." >&2
    # Outside the checkout, whose .mvn folder an older Maven cannot read.
    scratch=$(mktemp -d) && mkdir -p "$state" &&
      (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        -Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin -DoutputDirectory=. >&2 &&
        tar -xzf apache-maven-*.tar.gz && mv "apache-maven-$maven_version" "$state/") || return 1
    rm -rf "$scratch"
  fi
  (cd "$root" && ${display_wrapper:-} "$maven" -B -ntp "$@")
}

# A checksum of everything that goes into the product.
fingerprint() {
  (cd "$root" && find pom.xml .mvn bundles features releng examples samples licenses \
    \( -name target -o -name src-gen -o -name __pycache__ -o -name '.polyglot.*' -o -name '.tycho-*' -o -name declarations.jar \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
}

# Keeps the product that Maven made from the sources with checksum $1, out of reach of `mvn clean`.
keep_product() {
  rm -f "$state/fingerprint"
  built=$(find "$root/releng/org.sojourn.product/target/products" -name plugins -prune)
  [ -n "$built" ] && rm -rf "${state:?}/product" && cp -R "${built%/plugins}" "$state/product" &&
    echo "$1" >"$state/fingerprint"
}
