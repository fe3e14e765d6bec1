package dev.sheetproof.steps.glue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Documents a step definition for {@code sheetproof steps}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = API.Status.STABLE)
public @interface Example {
  /** A whole step, without its keyword. */
  String value();

  /** What the phrase does not say by itself. */
  String note() default "";
}
