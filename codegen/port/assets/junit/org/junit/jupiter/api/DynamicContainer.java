package org.junit.jupiter.api;

import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

public class DynamicContainer extends DynamicNode {
  private final Stream<? extends DynamicNode> children;

  private DynamicContainer(String name, Stream<? extends DynamicNode> children) {
    super(name);
    this.children = Objects.requireNonNull(children);
  }

  public static DynamicContainer dynamicContainer(String name, Stream<? extends DynamicNode> nodes) { return new DynamicContainer(name, nodes); }
  public static DynamicContainer dynamicContainer(String name, URI source, Stream<? extends DynamicNode> nodes) { return new DynamicContainer(name, nodes); }
  public static DynamicContainer dynamicContainer(String name, Iterable<? extends DynamicNode> nodes) { return new DynamicContainer(name, StreamSupport.stream(nodes.spliterator(), false)); }

  public Stream<? extends DynamicNode> getChildren() {
    return children;
  }
}
