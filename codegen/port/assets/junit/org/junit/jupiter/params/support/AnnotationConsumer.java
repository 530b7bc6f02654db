package org.junit.jupiter.params.support;

import java.lang.annotation.Annotation;
import java.util.function.Consumer;

public interface AnnotationConsumer<A extends Annotation> extends Consumer<A> {}
