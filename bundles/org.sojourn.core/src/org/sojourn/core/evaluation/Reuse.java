package org.sojourn.core.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.formula.Formula;

/**
 * Keeps what is costly to make from a study and stays valid while its parameters change. Several
 * threads may use it.
 */
public final class Reuse {
  private record Slot(Class<?> type, EObject owner, Object purpose) {}

  private record Kept(List<?> inputs, Object product) {}

  private final Map<String, Formula> parsed = new ConcurrentHashMap<>();
  private final Map<Slot, Kept> kept = new ConcurrentHashMap<>();

  Reuse() {}

  /**
   * The product that was last made for that element and purpose, if its inputs were equal; or else
   * a new one. It must be safe to share between threads.
   */
  public <T> T get(
      Class<T> type, EObject owner, Object purpose, List<?> inputs, Supplier<T> maker) {
    Slot slot = new Slot(type, owner, purpose);
    return type.cast(find(slot, inputs).orElseGet(() -> make(slot, inputs, maker)));
  }

  Formula parse(String text) {
    Formula known = parsed.get(text);
    return known != null ? known : parsed.computeIfAbsent(text, Formula::parse);
  }

  private Optional<Object> find(Slot slot, List<?> inputs) {
    return Optional.ofNullable(kept.get(slot))
        .filter(found -> found.inputs.equals(inputs))
        .map(Kept::product);
  }

  private synchronized Object make(Slot slot, List<?> inputs, Supplier<?> maker) {
    return find(slot, inputs)
        .orElseGet(
            () -> {
              // The old one goes first, as the memory may not hold both.
              kept.remove(slot);
              Object product = maker.get();
              kept.put(slot, new Kept(inputs, product));
              return product;
            });
  }
}
