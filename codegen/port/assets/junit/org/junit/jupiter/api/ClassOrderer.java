package org.junit.jupiter.api;

public interface ClassOrderer {
  class ClassName implements ClassOrderer {}
  class DisplayName implements ClassOrderer {}
  class OrderAnnotation implements ClassOrderer {}
  class Random implements ClassOrderer {}
}
