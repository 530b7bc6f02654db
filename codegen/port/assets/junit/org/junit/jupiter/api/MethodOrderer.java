package org.junit.jupiter.api;

public interface MethodOrderer {
  class DisplayName implements MethodOrderer {}
  class MethodName implements MethodOrderer {}
  class OrderAnnotation implements MethodOrderer {}
  class Random implements MethodOrderer {}
}
