package org.junit.internal.engine.jupiter;

import java.text.Format;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import org.junit.internal.engine.Running;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** Reads the sources of a parameterised test or class, and names each row. */
final class Rows {
  private static final int LONGEST_ARGUMENT = 512;
  /** Stands for the display name while the pattern is formatted, which would read its quotes and braces. */
  private static final String DISPLAY_NAME = "\uffff";

  private Rows() {}

  /** A stream is read as its rows are run. */
  static void forEach(Node node, Context context, Consumer<Row> action) throws Throwable {
    int count = 0;
    for (Node.RowSource source : node.sources) {
      Object given = source.of(context.instance(), context);
      Iterator<?> items = Running.elementsOf(given);
      if (items == null) throw new IllegalArgumentException("Cannot make a stream of arguments from " + given);
      try {
        while (items.hasNext()) action.accept(rowOf(items.next(), ++count, node, context));
      } finally {
        if (given instanceof BaseStream<?, ?> stream) stream.close();
      }
    }
    if (count == 0 && !node.allowsNoRows) throw new IllegalArgumentException("A parameterised test needs at least one set of arguments");
  }

  private static Row rowOf(Object item, int index, Node node, Context context) {
    Object[] given;
    if (item instanceof Arguments arguments) given = arguments.get();
    else if (item instanceof Object[] array && !array.getClass().getComponentType().isArray()) given = array;
    else given = new Object[] {item};
    Object[] values = new Object[Math.min(given.length, usedBy(node))];
    Object[] shown = Arrays.copyOf(given, values.length, Object[].class);
    for (int place = 0; place < values.length; place++) values[place] = given[place] instanceof Named<?> named ? named.getPayload() : given[place];
    String setName = item instanceof Arguments.ArgumentSet set ? set.getName() : null;
    return new Row(nameOf(node.pattern, context.getDisplayName(), index, setName, shown), values, index);
  }

  /** How many arguments of a row have a parameter. */
  private static int usedBy(Node node) {
    List<JupiterParameter> parameters = node.declaredParameters();
    if (node instanceof JupiterClass owner) {
      for (JupiterMethod taker : owner.fields.isEmpty() ? List.of(owner.constructor) : owner.fields) parameters.addAll(taker.declaredParameters());
    }
    int count = 0;
    for (JupiterParameter parameter : parameters) count = Math.max(count, parameter.aggregator != null ? Integer.MAX_VALUE : parameter.index + 1);
    return count;
  }

  private static String nameOf(String written, String displayName, int index, String setName, Object[] arguments) {
    List<String> places = new ArrayList<>();
    for (int place = 0; place < arguments.length; place++) places.add("{" + place + "}");
    String pattern = written.trim()
        .replace("{default_display_name}", "[{index}] {argumentSetNameOrArgumentsWithNames}")
        .replace("{argumentSetNameOrArgumentsWithNames}", setName != null ? "{argumentSetName}" : "{arguments}")
        .replace("{argumentSetName}", "'" + String.valueOf(setName).replace("'", "''") + "'")
        .replace("{argumentsWithNames}", "{arguments}")
        .replace("{arguments}", String.join(", ", places))
        .replace("{index}", Integer.toString(index))
        .replace("{displayName}", DISPLAY_NAME);
    MessageFormat format = new MessageFormat(pattern);
    Format[] formats = format.getFormatsByArgumentIndex();
    Object[] shown = new Object[Math.min(arguments.length, formats.length)];
    for (int place = 0; place < shown.length; place++) {
      Object argument = arguments[place] instanceof Named<?> named ? named.getName() : arguments[place];
      shown[place] = formats[place] != null ? argument : textOf(argument);
    }
    return format.format(shown).replace(DISPLAY_NAME, displayName);
  }

  private static String textOf(Object argument) {
    String list = Running.textOf(() -> Arrays.deepToString(new Object[] {argument}), "[?]");
    String text = list.substring(1, list.length() - 1);
    return text.length() > LONGEST_ARGUMENT ? text.substring(0, LONGEST_ARGUMENT - 1) + "\u2026" : text;
  }
}
