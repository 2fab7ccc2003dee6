package org.sojourn.install;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The way to a server, which is direct or through a proxy. Java's properties come first, then the
 * variables of the environment, and then the system's settings.
 */
record Route(Proxy proxy, String user, String password) {
  private static final Pattern PROXY =
      Pattern.compile(
          "(?i)(?:(?<scheme>http|socks[45]?[ah]?)://)?(?:(?<user>[^:]*)(?::(?<password>.*))?@)?"
              + "(?<host>[\\w.-]+|\\[[\\w:.]+\\])(?::(?<port>\\d{1,5}))?/?");

  static Route to(URI address) throws InstallException {
    String scheme = address.getScheme().toLowerCase(Locale.ROOT);
    boolean fromJava =
        !System.getProperty(scheme + ".proxyHost", "").isEmpty()
            || !System.getProperty("socksProxyHost", "").isEmpty();
    String name = variable(scheme + "_proxy").isPresent() ? scheme + "_proxy" : "all_proxy";
    if (!fromJava && isExempt(address)) {
      return new Route(Proxy.NO_PROXY, null, null);
    }
    if (!fromJava && variable(name).isPresent()) {
      return parse(name);
    }
    return new Route(
        ProxySelector.getDefault().select(address).get(0),
        System.getProperty(scheme + ".proxyUser"),
        System.getProperty(scheme + ".proxyPassword", ""));
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name))
        .or(() -> Optional.ofNullable(System.getenv(name.toUpperCase(Locale.ROOT))))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  /** An entry of no_proxy is a star, or a host with its subdomains and perhaps a port. */
  private static boolean isExempt(URI address) {
    String host = "." + address.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
    return Arrays.stream(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> "." + entry.replaceAll("^\\*?\\.|[\\[\\]]", ""))
        .anyMatch(
            entry ->
                entry.equals(".*")
                    || host.endsWith(entry)
                    || (host + ":" + address.getPort()).endsWith(entry));
  }

  private static Route parse(String name) throws InstallException {
    Matcher parts = PROXY.matcher(variable(name).orElseThrow());
    if (parts.matches()) {
      boolean socks = parts.group("scheme") != null && !parts.group("scheme").matches("(?i)http");
      int usual = socks ? 1080 : 80;
      int port = parts.group("port") == null ? usual : Integer.parseInt(parts.group("port"));
      if (port <= 0xFFFF) {
        return new Route(
            new Proxy(
                socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                InetSocketAddress.createUnresolved(parts.group("host"), port)),
            parts.group("user") == null ? null : decoded(parts.group("user")),
            parts.group("password") == null ? "" : decoded(parts.group("password")));
      }
    }
    throw new InstallException(
        "the variable " + name + " names no proxy that can be used",
        "Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT.");
  }

  /** A plus, and a percent sign that starts no escape, stand for themselves. */
  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  HttpURLConnection open(URI address) throws IOException {
    if (user != null) {
      // By default Java withholds a password from a proxy when the site is secure.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(proxy);
    connection.setAuthenticator(
        new Authenticator() {
          private boolean asked;

          /** A password that was refused is not sent again, which could lock the account. */
          @Override
          protected PasswordAuthentication getPasswordAuthentication() {
            if (user == null || asked || getRequestorType() != RequestorType.PROXY) {
              return null;
            }
            asked = true;
            return new PasswordAuthentication(user, password.toCharArray());
          }
        });
    return connection;
  }

  /** Words to follow an address in a message. They never hold the password. */
  @Override
  public String toString() {
    return proxy.address() instanceof InetSocketAddress via
        ? " through the proxy " + via.getHostString() + ":" + via.getPort()
        : "";
  }
}
