package org.sojourn.core.internal;

/** A class that a {@code plugin.xml} declares, and the way to make one. */
public record Contribution(String plugin, String className, Maker maker) {
  /** Makes an instance. */
  public interface Maker {
    Object make() throws ReflectiveOperationException;
  }
}
