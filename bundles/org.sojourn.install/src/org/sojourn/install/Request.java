package org.sojourn.install;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Set;
import javax.net.ssl.SSLException;

/** One file over HTTP or HTTPS, with a plain sentence for each way in which that fails. */
final class Request {
  private static final int PATIENCE_SECONDS = 60;
  private static final int MOST_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final String AGAIN = "Try again, or use another site.";
  private static final String NETWORK = "Check the address, the network and the proxy settings.";
  private static final String LOGIN =
      "Put them into https_proxy or http_proxy, as http://USER:PASSWORD@HOST:PORT.";

  private URI address;
  private Route route;
  private boolean answered;

  Request(URI address) {
    this.address = address;
  }

  static boolean isWeb(URI address) {
    return String.valueOf(address.getScheme()).matches("(?i)https?") && address.getHost() != null;
  }

  /** Whether a server replied at all, if only with an error. */
  boolean wasAnswered() {
    return answered;
  }

  /** Asks for the file without reading it, as not every server knows the method HEAD. */
  void probe() throws InstallException, FileNotFoundException {
    connect().disconnect();
  }

  /** Stops early if the thread is interrupted. */
  void copyTo(OutputStream target) throws InstallException, FileNotFoundException {
    HttpURLConnection connection = connect();
    long count = 0;
    try (InputStream in = connection.getInputStream()) {
      byte[] buffer = new byte[1 << 16];
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        if (Thread.currentThread().isInterrupted()) {
          throw InstallException.cancelled();
        }
        write(target, buffer, read);
        count += read;
      }
    } catch (IOException failure) {
      throw brokenOff(InstallException.reason(failure));
    }
    if (count < connection.getContentLengthLong()) {
      throw brokenOff(count + " of " + connection.getContentLengthLong() + " bytes came");
    }
  }

  /** Indexes are written to temporary files. For a jar, {@link Download} names the true folder. */
  private static void write(OutputStream target, byte[] bytes, int count) throws InstallException {
    try {
      target.write(bytes, 0, count);
    } catch (IOException full) {
      throw InstallException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), full);
    }
  }

  private InstallException brokenOff(String reason) {
    return new InstallException("the download of " + this + " broke off (" + reason + ")", AGAIN);
  }

  private HttpURLConnection connect() throws InstallException, FileNotFoundException {
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      route = Route.to(address);
      answered = false;
      HttpURLConnection connection;
      int code;
      try {
        connection = route.open(URI.create(address.toASCIIString()));
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setRequestProperty("Accept", "*/*");
        connection.setConnectTimeout(PATIENCE_SECONDS * 1000);
        connection.setReadTimeout(PATIENCE_SECONDS * 1000);
        code = connection.getResponseCode();
      } catch (IOException | IllegalArgumentException failure) {
        throw unreachable(failure);
      }
      answered = code != HttpURLConnection.HTTP_PROXY_AUTH;
      if (code == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String next = connection.getHeaderField("Location");
      connection.disconnect();
      if (code == HttpURLConnection.HTTP_NOT_FOUND || code == HttpURLConnection.HTTP_GONE) {
        throw new FileNotFoundException(address.toString());
      }
      if (!REDIRECTS.contains(code) || next == null) {
        throw refused(code);
      }
      address = redirected(next);
    }
    throw new InstallException("the redirects at " + this + " never end", AGAIN);
  }

  /** A secure site cannot hand over to one that is not. */
  private URI redirected(String location) throws InstallException {
    URI next;
    try {
      next = address.resolve(new URI(location.replace(" ", "%20")));
    } catch (URISyntaxException malformed) {
      throw new InstallException(this + " redirects to something that is no address", AGAIN);
    }
    if (!isWeb(next)
        || address.getScheme().equalsIgnoreCase("https")
            && !next.getScheme().equalsIgnoreCase("https")) {
      throw new InstallException(
          this + " redirects to " + next + ", which is not secure", "Use another site.");
    }
    return next;
  }

  private InstallException refused(int code) {
    return switch (code) {
      case HttpURLConnection.HTTP_PROXY_AUTH ->
          new InstallException("a valid name and password are needed to reach " + this, LOGIN);
      case HttpURLConnection.HTTP_UNAUTHORIZED, HttpURLConnection.HTTP_FORBIDDEN ->
          new InstallException(
              "access to " + this + " was refused with the HTTP status " + code,
              "Use a site that needs no login, or a copy of it in a folder.");
      default ->
          new InstallException(
              "the request for " + this + " failed with the HTTP status " + code, AGAIN);
    };
  }

  private InstallException unreachable(Exception failure) {
    String server = address.getScheme() + "://" + address.getAuthority() + route;
    if (failure instanceof SSLException) {
      return new InstallException(
          "no secure connection can be made to "
              + server
              + " ("
              + InstallException.reason(failure)
              + ")",
          "If your network has a certificate of its own, add it to Java's trust store.");
    }
    if (String.valueOf(failure.getMessage()).matches("Unable to tunnel.* 407\\b.*")) {
      return refused(HttpURLConnection.HTTP_PROXY_AUTH);
    }
    String reason =
        failure instanceof UnknownHostException
            ? "the name " + failure.getMessage() + " is not known"
            : failure instanceof SocketTimeoutException
                ? "no answer came in " + PATIENCE_SECONDS + " seconds"
                : InstallException.reason(failure);
    return new InstallException(server + " cannot be reached (" + reason + ")", NETWORK);
  }

  @Override
  public String toString() {
    return address.toString() + route;
  }
}
