package org.junit.jupiter.params.provider;

import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** Either method may be overridden. The one with the declarations came with JUnit 5.13. */
public interface ArgumentsProvider {
  default Stream<? extends Arguments> provideArguments(ExtensionContext context) throws Exception {
    throw new UnsupportedOperationException("provideArguments is not implemented");
  }

  default Stream<? extends Arguments> provideArguments(ParameterDeclarations parameters, ExtensionContext context) throws Exception {
    return provideArguments(context);
  }
}
