package org.sojourn.math;

import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Shares numbered tasks among threads. */
public final class Parallel {
  private Parallel() {}

  /** The number of threads that keeps every core busy. */
  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /**
   * Runs the tasks from 0 up to the count. If some fail, what the first of them threw is thrown, as
   * it is.
   */
  public static void forEach(int count, int threads, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    Runnable worker =
        () -> {
          while (failures.isEmpty()) {
            int number = next.getAndIncrement();
            if (number >= count) {
              return;
            }
            try {
              task.accept(number);
            } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
              failures.put(number, failure);
            }
          }
        };
    List<CompletableFuture<Void>> helpers =
        Stream.generate(
                () ->
                    CompletableFuture.runAsync(
                        worker, work -> new Thread(work, "Sojourn worker").start()))
            .limit(Math.max(0, Math.min(threads, count) - 1))
            .toList();
    worker.run();
    helpers.forEach(CompletableFuture::join);
    if (!failures.isEmpty()) {
      if (failures.firstEntry().getValue() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failures.firstEntry().getValue();
    }
  }
}
