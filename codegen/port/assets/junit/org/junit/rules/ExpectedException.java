package org.junit.rules;

import java.util.ArrayList;
import java.util.List;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

public class ExpectedException implements TestRule {
  private final List<Class<? extends Throwable>> types = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  private ExpectedException() {}

  public static ExpectedException none() { return new ExpectedException(); }
  public void expect(Class<? extends Throwable> type) { types.add(type); }
  public void expectMessage(String text) { texts.add(text); }

  @Override
  public Statement apply(Statement base, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        try {
          base.evaluate();
        } catch (Throwable thrown) {
          if (!expectsAny()) throw thrown;
          if (fits(thrown)) return;
          throw new AssertionError("Expected " + expectation() + ", but was " + thrown, thrown);
        }
        if (expectsAny()) throw new AssertionError("Expected the test to throw " + expectation());
      }
    };
  }

  private boolean expectsAny() {
    return !types.isEmpty() || !texts.isEmpty();
  }

  private boolean fits(Throwable thrown) {
    for (Class<?> type : types) if (!type.isInstance(thrown)) return false;
    for (String text : texts) if (thrown.getMessage() == null || !thrown.getMessage().contains(text)) return false;
    return true;
  }

  private String expectation() {
    return "an exception of " + types + (texts.isEmpty() ? "" : " whose message has " + texts);
  }
}
