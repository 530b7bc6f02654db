package org.junit.jupiter.api;

public interface DisplayNameGenerator {
  class Standard implements DisplayNameGenerator {}
  class Simple extends Standard {}
  class ReplaceUnderscores extends Simple {}
}
