package dev.sheetproof.steps.glue;

import static java.util.Objects.requireNonNull;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** A step definition, as {@code sheetproof steps} lists it. */
public record Phrase(String keyword, String expression, String example, String note) {
  /** The package that Cucumber takes its step definitions from. */
  public static final String GLUE = "dev.sheetproof.steps.glue";

  private static final List<String> KEYWORDS = List.of("Given", "When", "Then");

  public static List<Phrase> all() {
    return methods()
        .flatMap(Phrase::of)
        .sorted(
            Comparator.<Phrase>comparingInt(phrase -> KEYWORDS.indexOf(phrase.keyword))
                .thenComparing(Phrase::expression, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Every method of the glue. */
  static Stream<Method> methods() {
    return ReflectionSupport.streamAllClassesInPackage(GLUE, type -> true, name -> true)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()));
  }

  static Stream<Phrase> of(Method method) {
    return Stream.of(
            Stream.of(method.getAnnotationsByType(Given.class))
                .map(a -> of(method, "Given", a.value())),
            Stream.of(method.getAnnotationsByType(When.class))
                .map(a -> of(method, "When", a.value())),
            Stream.of(method.getAnnotationsByType(Then.class))
                .map(a -> of(method, "Then", a.value())))
        .flatMap(phrases -> phrases);
  }

  private static Phrase of(Method method, String keyword, String expression) {
    Example example = requireNonNull(method.getAnnotation(Example.class), method.getName());
    return new Phrase(keyword, expression, example.value(), example.note());
  }
}
