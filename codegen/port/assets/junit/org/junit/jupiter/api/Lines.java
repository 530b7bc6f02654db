package org.junit.jupiter.api;

import java.util.List;
import java.util.regex.PatternSyntaxException;

/** `assertLinesMatch`: an expected line is equal, a pattern that matches, or a marker such as `>> 3 >>` that skips lines. */
final class Lines {
  private Lines() {}

  static void match(List<String> expected, List<String> actual, Object message) {
    Checks.require(expected.size() <= actual.size(), "expected " + expected.size() + " lines, but only got " + actual.size(), message);
    int next = 0;
    for (int index = 0; index < expected.size(); index++) {
      String line = expected.get(index);
      Checks.require(next < actual.size(), "expected line #" + (index + 1) + ":`" + line + "` not found - actual lines depleted", message);
      if (fits(line, actual.get(next))) {
        next++;
        continue;
      }
      String marker = line.trim();
      String mismatch = "expected line #" + (index + 1) + " doesn't match actual line #" + (next + 1) + "\n\texpected: `" + line + "`\n\t  actual: `" + actual.get(next) + "`";
      Checks.require(marker.length() >= 4 && marker.startsWith(">>") && marker.endsWith(">>"), mismatch, message);
      String count = marker.substring(2, marker.length() - 2).trim();
      if (count.matches("[-+]?\\d+")) {
        int skipped = Integer.parseInt(count);
        Checks.require(skipped > 0 && next + skipped <= actual.size(), "fast-forward(" + count + ") error: not enough actual lines remaining (" + (actual.size() - next) + ")", message);
        next += skipped;
      } else if (index == expected.size() - 1) {
        return;
      } else {
        while (next < actual.size() && !fits(expected.get(index + 1), actual.get(next))) next++;
        Checks.require(next < actual.size(), "fast-forward(\u221e) didn't find: `" + expected.get(index + 1) + "`", message);
      }
    }
    Checks.require(next == actual.size(), "more actual lines than expected: " + (actual.size() - next), message);
  }

  private static boolean fits(String expected, String actual) {
    try {
      return expected.equals(actual) || actual.matches(expected);
    } catch (PatternSyntaxException noPattern) {
      return false;
    }
  }
}
