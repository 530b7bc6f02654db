package org.junit.jupiter.api;

import java.net.URI;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

public class DynamicTest extends DynamicNode {
  private final Executable executable;

  private DynamicTest(String name, Executable executable) {
    super(name);
    this.executable = Objects.requireNonNull(executable);
  }

  public static DynamicTest dynamicTest(String name, Executable executable) { return new DynamicTest(name, executable); }
  public static DynamicTest dynamicTest(String name, URI source, Executable executable) { return new DynamicTest(name, executable); }

  public static <T> Stream<DynamicTest> stream(Stream<T> inputs, Function<? super T, String> name, ThrowingConsumer<? super T> test) {
    return inputs.map(input -> dynamicTest(name.apply(input), () -> test.accept(input)));
  }

  public static <T> Stream<DynamicTest> stream(Iterator<T> inputs, Function<? super T, String> name, ThrowingConsumer<? super T> test) {
    return stream(streamOf(inputs), name, test);
  }

  public static <T> Stream<DynamicTest> stream(Stream<? extends Named<T>> inputs, ThrowingConsumer<? super T> test) {
    return inputs.map(input -> dynamicTest(input.getName(), () -> test.accept(input.getPayload())));
  }

  public static <T> Stream<DynamicTest> stream(Iterator<? extends Named<T>> inputs, ThrowingConsumer<? super T> test) {
    return streamOf(inputs).map(input -> dynamicTest(input.getName(), () -> test.accept(input.getPayload())));
  }

  public Executable getExecutable() {
    return executable;
  }

  private static <T> Stream<T> streamOf(Iterator<T> inputs) {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(inputs, Spliterator.ORDERED), false);
  }
}
