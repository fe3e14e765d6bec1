package dev.sheetproof.reports.page;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.sheetproof.core.Version;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Prints a page of XHTML. Its font, which has Ω, µ and ≤, is embedded as "Sheetproof". */
public final class Pdf {
  private static final String FAMILY = "Sheetproof";

  private Pdf() {}

  public static void write(String xhtml, Path file) throws IOException {
    XRLog.setLoggingEnabled(false);
    TrueTypeFont regular = font("DejaVuSans.ttf");
    FontMappers.set(new OneFont(regular));
    try (PDDocument document = new PDDocument();
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      new PdfRendererBuilder()
          .usePDDocument(document)
          .useFont(embed(document, regular), FAMILY, 400, FontStyle.NORMAL, true)
          .useFont(
              embed(document, font("DejaVuSans-Bold.ttf")), FAMILY, 700, FontStyle.NORMAL, true)
          .withProducer("Sheetproof " + Version.current())
          .withHtmlContent(printable(xhtml, regular.getUnicodeCmapLookup()), null)
          .toStream(out)
          .run();
    }
  }

  /** Whether the font has every letter of a text. */
  public static boolean prints(String text) throws IOException {
    return printable(text, font("DejaVuSans.ttf").getUnicodeCmapLookup()).equals(text);
  }

  private static PDFontSupplier embed(PDDocument document, TrueTypeFont font) throws IOException {
    return new PDFontSupplier(PDType0Font.load(document, font, true));
  }

  /** A letter that the font lacks is written as its code, so that two names never print alike. */
  private static String printable(String text, CmapLookup glyphs) {
    return Pattern.compile("\\P{ASCII}")
        .matcher(text)
        .replaceAll(
            letter -> {
              int code = letter.group().codePointAt(0);
              return glyphs.getGlyphId(code) == 0 ? "[U+%04X]".formatted(code) : letter.group();
            });
  }

  private static TrueTypeFont font(String name) throws IOException {
    try (InputStream in =
        requireNonNull(
            Pdf.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name))) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // With ligatures, a hash that is copied out of the PDF would not match.
      font.setEnableGsub(false);
      return font;
    }
  }

  /** Keeps PDFBox from searching the computer for fonts that no page uses, which takes seconds. */
  private record OneFont(TrueTypeFont font) implements FontMapper {
    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, font, false);
    }
  }
}
