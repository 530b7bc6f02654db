package org.junit.jupiter.api;

public abstract class DynamicNode {
  private final String displayName;

  DynamicNode(String displayName) {
    if (displayName == null || displayName.isBlank()) throw new IllegalArgumentException("displayName must not be null or blank");
    this.displayName = displayName;
  }

  public String getDisplayName() {
    return displayName;
  }
}
