package org.sojourn.core;

import java.util.List;
import org.eclipse.emf.common.EMFPlugin;
import org.sojourn.core.internal.ClassPathExtensions;
import org.sojourn.core.internal.RegistryExtensions;

/**
 * The contributions to one of Sojourn's extension points. Each is made once and shared between
 * threads, so it must hold no state.
 *
 * @param <T> the interface that they implement
 */
public final class Extensions<T> {
  private final String point;
  private final String element;
  private final Class<T> type;
  private List<T> contributions;

  /** The contributions that {@code plugin.xml} files declare under the point, in such elements. */
  public Extensions(String point, String element, Class<T> type) {
    this.point = "org.sojourn.core." + point;
    this.element = element;
    this.type = type;
  }

  /** All of them, by the name of their plug-in and then in the order of its declarations. */
  public synchronized List<T> all() {
    if (contributions == null) {
      List<Object> made =
          EMFPlugin.IS_ECLIPSE_RUNNING
              ? RegistryExtensions.create(point, element)
              : ClassPathExtensions.create(point, element);
      contributions = made.stream().map(type::cast).toList();
    }
    return contributions;
  }
}
