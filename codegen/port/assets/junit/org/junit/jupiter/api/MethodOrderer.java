package org.junit.jupiter.api;

public interface MethodOrderer {
  class Alphanumeric implements MethodOrderer {}
  class MethodName implements MethodOrderer {}
  class DisplayName implements MethodOrderer {}
  class OrderAnnotation implements MethodOrderer {}
  class Random implements MethodOrderer {}
}
