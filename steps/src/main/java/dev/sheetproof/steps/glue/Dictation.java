package dev.sheetproof.steps.glue;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.OperatingPoint;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.steps.procedure.Draft;
import dev.sheetproof.steps.procedure.Procedure;
import dev.sheetproof.steps.suite.ScenarioSource;
import io.cucumber.cucumberexpressions.Argument;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes steps that stand in no feature file: those of generated scenarios, and of the ways into
 * states. It calls the very step definitions that Cucumber calls. For one thread.
 */
public final class Dictation {
  private static final int MOST_KEPT = 20_000;

  private final Catalogue catalogue;
  private final StepDefinitions definitions;
  private final Map<List<Object>, Object> parsed = new HashMap<>();

  public Dictation(Catalogue catalogue) {
    this.catalogue = catalogue;
    this.definitions = StepDefinitions.of(catalogue);
  }

  public Procedure compile(ScenarioSource source) {
    if (parsed.size() > MOST_KEPT) {
      parsed.clear();
    }
    Script script = blankScript(source);
    Map<Class<?>, Object> glue = new HashMap<>();
    while (script.draft().upcoming().isPresent()) {
      takeNextStep(script, glue);
    }
    return script.draft().finish();
  }

  /** Takes the steps of the way into the state that the present step names. */
  void followWay(Script script) {
    Map<Class<?>, Object> glue = new HashMap<>();
    while (script.draft().upcoming().filter(ScenarioSource.Step::inWay).isPresent()) {
      takeNextStep(script, glue);
    }
  }

  /** Whether a text is a step, with arguments that make sense for this chip. */
  public boolean understands(String text) {
    Script script =
        blankScript(
            new ScenarioSource("", "", "", "", 0, List.of(), List.of(), Map.of(), null, List.of()));
    try {
      return definitions.find(text).stream()
          .anyMatch(
              call ->
                  arguments(call, script, new HashMap<>()).stream()
                      .allMatch(
                          value -> !(value instanceof Expected expected) || expected.wellFormed()));
    } catch (RuntimeException unfit) {
      // A plugin's parameter types may refuse a text in any way.

      return false;
    }
  }

  private Script blankScript(ScenarioSource source) {
    Script script = new Script();
    script.begin(new Draft(catalogue, source, OperatingPoint.TYPICAL));
    return script;
  }

  private void takeNextStep(Script script, Map<Class<?>, Object> glue) {
    script.nextStep();
    String text = script.draft().step().text();
    StepDefinitions.Call call =
        definitions
            .find(text)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "undefined step \"" + text + "\"; `sheetproof steps` lists them all"));
    invoke(call.definition(), script, glue, arguments(call, script, glue).toArray());
  }

  private List<Object> arguments(
      StepDefinitions.Call call, Script script, Map<Class<?>, Object> glue) {
    List<Object> values = new ArrayList<>();
    for (Argument<?> argument : call.arguments()) {
      values.add(parse(argument, script, glue));
    }
    return values;
  }

  private Object parse(Argument<?> argument, Script script, Map<Class<?>, Object> glue) {
    Method parser = definitions.parserOf(argument);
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
