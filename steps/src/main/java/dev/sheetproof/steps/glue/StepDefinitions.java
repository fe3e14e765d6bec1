package dev.sheetproof.steps.glue;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.input.BadInputException;
import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.cucumberexpressions.Transformer;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the definition of a step as Cucumber would, without launching it. Thread-safe. */
public final class StepDefinitions {
  private static final int MOST_KEPT = 20_000;

  /** Scanning the glue is slow, so each set of packages is scanned once. */
  private static final Map<List<String>, StepDefinitions> SCANNED = new ConcurrentHashMap<>();

  private final Map<String, Method> parsers = new HashMap<>();
  private final Map<Expression, Method> definitions = new LinkedHashMap<>();
  private final Set<String> words = new HashSet<>();
  private final Map<String, Optional<Call>> calls = new ConcurrentHashMap<>();

  /** A step's definition, and its arguments as they are written. */
  record Call(Method definition, List<Argument<?>> arguments) {}

  public static StepDefinitions of(Catalogue catalogue) {
    return SCANNED.computeIfAbsent(
        Phrase.glue(catalogue.steps()), unused -> new StepDefinitions(catalogue.steps()));
  }

  private StepDefinitions(@Nullable String own) {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ROOT);
    List<Method> methods = Phrase.methods(own).toList();
    for (Method method : methods) {
      io.cucumber.java.ParameterType type =
          method.getAnnotation(io.cucumber.java.ParameterType.class);
      if (type != null) {
        String name = type.name().isEmpty() ? method.getName() : type.name();
        parsers.put(name, method);
        // The text is parsed later, by the glue of the scenario that it stands in.
        Transformer<String> asWritten = text -> text;
        types.defineParameterType(new ParameterType<>(name, type.value(), String.class, asWritten));
      }
    }
    ExpressionFactory expressions = new ExpressionFactory(types);
    for (Method method : methods) {
      for (Phrase phrase : Phrase.of(method).toList()) {
        addDefinition(expressions, phrase, method);
        addWords(
            phrase.example()
                + " "
                + phrase.expression().replaceAll("\\{\\w*}", "").replace("(", "").replace(")", ""));
      }
    }
    Expected.FORMS.forEach(this::addWords);
  }

  private void addDefinition(ExpressionFactory expressions, Phrase phrase, Method method) {
    try {
      definitions.put(expressions.createExpression(phrase.expression()), method);
    } catch (CucumberExpressionException e) {
      throw new BadInputException(
          "the steps in "
              + method.getDeclaringClass().getPackageName()
              + " cannot be used: "
              + e.getMessage(),
          e);
    }
  }

  private void addWords(String text) {
    words.addAll(List.of(text.toLowerCase(Locale.ROOT).split("[ ,/]+", -1)));
  }

  /** Whether any step has this word. */
  public boolean hasWord(String word) {
    return words.contains(word.toLowerCase(Locale.ROOT));
  }

  Optional<Call> find(String step) {
    if (calls.size() > MOST_KEPT) {
      calls.clear();
    }
    return calls.computeIfAbsent(step, this::match);
  }

  /** The method that parses an argument, unless Cucumber's own types have done so. */
  @Nullable Method parserOf(Argument<?> argument) {
    return parsers.get(argument.getParameterType().getName());
  }

  private Optional<Call> match(String step) {
    for (Map.Entry<Expression, Method> definition : definitions.entrySet()) {
      List<Argument<?>> arguments = definition.getKey().match(step);
      if (arguments != null) {
        return Optional.of(new Call(definition.getValue(), arguments));
      }
    }
    return Optional.empty();
  }
}
