package org.junit.jupiter.api.extension;

import java.util.Optional;

public class ConditionEvaluationResult {
  private final boolean isEnabled;
  private final String reason;

  private ConditionEvaluationResult(boolean isEnabled, String reason) {
    this.isEnabled = isEnabled;
    this.reason = reason;
  }

  public static ConditionEvaluationResult enabled(String reason) { return new ConditionEvaluationResult(true, reason); }
  public static ConditionEvaluationResult disabled(String reason) { return new ConditionEvaluationResult(false, reason); }
  public static ConditionEvaluationResult disabled(String reason, String custom) { return disabled(custom == null || custom.isBlank() ? reason : reason + " ==> " + custom); }

  public boolean isDisabled() { return !isEnabled; }
  public Optional<String> getReason() { return Optional.ofNullable(reason); }
}
