package dev.sheetproof.steps.glue;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.OperatingPoint;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.procedure.Procedure;
import dev.sheetproof.steps.suite.ScenarioSource;
import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.cucumberexpressions.Transformer;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Turns generated scenarios into procedures, by the very step definitions that Cucumber calls. It
 * spares the launch, which costs far more than running a scenario on a model. For one thread.
 */
public final class Dictation {
  private static final int MOST_KEPT = 20_000;

  private final Catalogue catalogue;
  private final Map<String, Method> parsers = new HashMap<>();
  private final Map<Expression, Method> definitions = new LinkedHashMap<>();
  private final Map<String, Call> calls = new HashMap<>();

  private final Map<List<Object>, Object> parsed = new HashMap<>();

  private record Call(Method definition, List<Argument<?>> arguments) {}

  public Dictation(Catalogue catalogue) {
    this.catalogue = catalogue;
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ROOT);
    List<Method> methods = Phrase.methods(catalogue.steps()).toList();
    for (Method method : methods) {
      io.cucumber.java.ParameterType type =
          method.getAnnotation(io.cucumber.java.ParameterType.class);
      if (type != null) {
        parsers.put(method.getName(), method);
        // The text is parsed later, by the glue of the scenario that it stands in.
        Transformer<String> asWritten = text -> text;
        types.defineParameterType(
            new ParameterType<>(method.getName(), type.value(), String.class, asWritten));
      }
    }
    ExpressionFactory expressions = new ExpressionFactory(types);
    for (Method method : methods) {
      Phrase.of(method)
          .forEach(
              phrase -> definitions.put(expressions.createExpression(phrase.expression()), method));
    }
  }

  public Procedure compile(ScenarioSource source) {
    if (calls.size() > MOST_KEPT) {
      calls.clear();
      parsed.clear();
    }
    Script script = new Script();
    script.begin(new Draft(catalogue, source, OperatingPoint.TYPICAL));
    Map<Class<?>, Object> glue = new HashMap<>();
    for (ScenarioSource.Step step : source.steps()) {
      script.nextStep();
      Call call = calls.computeIfAbsent(step.text(), this::match);
      List<Object> values = new ArrayList<>();
      for (Argument<?> argument : call.arguments()) {
        values.add(parse(argument, script, glue));
      }
      invoke(call.definition(), script, glue, values.toArray());
    }
    return script.draft().finish();
  }

  private Object parse(Argument<?> argument, Script script, Map<Class<?>, Object> glue) {
    Method parser = parsers.get(argument.getParameterType().getName());
    Object written = argument.getValue();
    if (parser == null) {
      return written;
    }
    // Only this one belongs to its scenario. The others follow from their text and the catalogue.
    return parser.getReturnType() == Expected.class
        ? invoke(parser, script, glue, written)
        : parsed.computeIfAbsent(
            List.of(parser.getName(), written), unused -> invoke(parser, script, glue, written));
  }

  private Call match(String text) {
    for (Map.Entry<Expression, Method> definition : definitions.entrySet()) {
      List<Argument<?>> arguments = definition.getKey().match(text);
      if (arguments != null) {
        return new Call(definition.getValue(), arguments);
      }
    }
    throw new BadInputException(
        "undefined step \"" + text + "\"; `sheetproof steps` lists them all");
  }

  private static Object invoke(
      Method method, Script script, Map<Class<?>, Object> glue, Object... values) {
    Class<?> owner = method.getDeclaringClass();
    try {
      if (!glue.containsKey(owner)) {
        glue.put(owner, owner.getConstructor(Script.class).newInstance(script));
      }
      return method.invoke(glue.get(owner), values);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
