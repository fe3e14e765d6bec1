package dev.sheetproof.reports.page;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.regex.Pattern;

/** The templates. Every value is escaped, so users' text stays text. */
public final class Templates {
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);

  public Templates() {
    loadOurs(freemarker);
    freemarker.setLocale(Locale.ROOT);
    freemarker.setNumberFormat("0.#");
    freemarker.setLogTemplateExceptions(false);
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
  }

  /** Points a configuration at our templates. */
  public static void loadOurs(Configuration freemarker) {
    freemarker.setClassForTemplateLoading(Templates.class, "");
    freemarker.setDefaultEncoding("UTF-8");
    freemarker.setLocalizedLookup(false);
  }

  public String render(String template, Object model) throws IOException {
    StringWriter out = new StringWriter();
    try {
      freemarker.getTemplate(template).process(model, out);
    } catch (TemplateException e) {
      throw new IllegalStateException("cannot render " + template, e);
    }
    String text = out.toString();
    return plain(text) ? text : NOT_IN_XML.matcher(text).replaceAll("�");
  }

  /** Far quicker than the pattern, and true of nearly every page. */
  private static boolean plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' && c != '\n') || c >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return true;
  }
}
