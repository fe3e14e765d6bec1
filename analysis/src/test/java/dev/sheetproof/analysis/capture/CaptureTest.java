package dev.sheetproof.analysis.capture;

import static dev.sheetproof.analysis.capture.Samples.changes;
import static dev.sheetproof.analysis.capture.Samples.open;
import static dev.sheetproof.analysis.capture.Samples.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The quirks of real tools' files. */
class CaptureTest {
  private static final String VCD =
      "$timescale 1ns $end $var wire 1 ! A $end $enddefinitions $end\n";
  private static final String PROBES =
      "[device 1]\ncapturefile=logic-1\nsamplerate=2 MHz\nprobe1=A\nprobe2=B\nunitsize=1\n";
  private static final String SIGROK = "; Channels (2/8): A, B\n; Samplerate: 2 MHz\n";
  private static final List<String> EDGES = List.of("0:10", "500:11", "1500:01");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [s],A,B\n0.000000000,1,0\n0.000000500,1,1\n0.000001500,0,1\n",
        "Time[s], A, B\n0.000000000000000, 1, 0\n0.000000499999999, 1, 1\n0.000001500000000, 0, 1\n",
        "Time [s],A,B\n2025-12-31T23:59:59.999999000+00:00,1,0\n2025-12-31T23:59:59.999999500+00:00,1,1\n2026-01-01T00:00:00.000000500+00:00,0,1\n",
        "\"Time [s]\";\"A\";\"B\"\n0;1;0\n;;\n5E-07;1;1\n0,0000015;\"0\";1\n",
        SIGROK + "logic,logic\n1,0\n1,1\n1,1\n0,1\n",
        SIGROK + "1,0\n1,1\n1,1\n0,1\n",
        SIGROK + "nanoseconds,logic,logic\n500,1,0\n1000,1,1\n1500,1,1\n2000,0,1\n",
        SIGROK + "Time,A,B\n0,1,0\n500,1,1\n1500,0,1\n",
        "$timescale 10 ns $end $var wire 1 0 A $end $var wire 1 1 B $end $enddefinitions $end\n$dumpvars 10 01 $end #50 11 #150 00\n",
        "$timescale\n 1 fs\n$end $var reg 1 +d A $end $var reg 1 # B $end $enddefinitions $end\n#0 H+d L# #500000000 b1 # #1500000000 0+d\n",
        "$timescale 100ns $end $var wire 1 $ A $end $var real 64 r V $end $var wire 1 b B $end $enddefinitions $end\n#0 1$ 0b r3.3 r #5 0$ #5 1$ 1b $comment 0b $end #15 0$\n"
      })
  void everyDialectInEveryEncodingGivesTheSameEdges(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String saved :
          List.of(text, "\uFEFF" + text.replace("\n", "\r\n"), text.replace('\n', '\r').strip())) {
        Capture capture = open(folder, saved.getBytes(Charset.forName(charset)));
        assertThat(changes(capture)).isEqualTo(EDGES);
        assertThat(capture.channels()).extracting(Channel::name).contains("A", "B");
      }
    }
  }

  @Test
  void bothSessionContainersAreRead() throws IOException {
    String old = PROBES.replace("=", " = ") + "total probes = 32\nprobe9 = beyond\n";
    assertThat(changes(open(folder, session("1", old, Map.of("logic-1", new byte[] {1, 3, 7, 2})))))
        .isEqualTo(EDGES);
    Map<String, byte[]> chunks =
        Map.of("logic-1-2", new byte[] {3, 2}, "logic-1-1", new byte[] {1, 3});
    assertThat(changes(open(folder, session("2", PROBES, chunks)))).isEqualTo(EDGES);
  }

  @Test
  void aSessionThatLacksAChunkIsRefused() throws IOException {
    byte[] gap =
        session("2", PROBES, Map.of("logic-1-1", new byte[] {1}, "logic-1-3", new byte[] {2}));
    assertThatThrownBy(() -> open(folder, gap)).hasMessageContaining("logic-1-2 is missing");
  }

  @Test
  void aHugeSessionIsRefusedBeforeItIsUnpacked() throws IOException {
    byte[] zip = session("2", PROBES, Map.of("logic-1-1", new byte[] {1}));
    int lastEntry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(lastEntry + 24, 0xF000_0000);
    assertThatThrownBy(() -> open(folder, zip)).hasMessageContaining("limit of 2 GiB");
  }

  @Test
  void sigroksTimesAreMendedWhereItCutsThePeriodShort() throws IOException {
    String text = "; Samplerate: 24 MHz\nTime,A\n41,0\n" + 41 * 25 + ",1\n";
    assertThat(changes(open(folder, text))).containsExactly("0:0", "1000:1");
  }

  @Test
  void timesMayBeNegative() throws IOException {
    assertThat(changes(open(folder, "Time [s],A\n-0.25,0\n1.5,1\n")))
        .containsExactly("-250000000:0", "1500000000:1");
  }

  @Test
  void aShortVectorIsExtendedOnTheLeft() throws IOException {
    Capture capture =
        open(
            folder,
            "$timescale 1 s $end $var reg 4 % bus [4:1] $end $enddefinitions $end #0 bx % #1 b1 % #2 b100 % #3 bz1 %\n");
    Channel bus = capture.channels().get(0);
    assertThat(changes(capture, List.of(bus.select(3).orElseThrow(), bus.select(1).orElseThrow())))
        .containsExactly("0:xx", "1000000000:01", "2000000000:10", "3000000000:z1");
  }

  @Test
  void aRateThatIsNotStatedIsFittedToTheTimes() throws IOException {
    StringBuilder text = new StringBuilder("Time [s],A\n");
    for (int sample : new int[] {0, 7, 20, 49, 96, 1001}) {
      text.append(Math.round(sample * 1e9 / 24e6)).append("e-9,").append(sample % 2).append('\n');
    }
    assertThat(open(folder, text.toString()).sampling().period()).isCloseTo(41.667, within(0.001));
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        Arguments.of("", "is empty"),
        Arguments.of(
            "name,type,start_time,duration\n\"I2C\",\"start\",0.1,2e-08\n",
            ":1: this is a decoded table"),
        Arguments.of("Time [s],Packet ID,Address,Data\n0.1,0,9,1\n", "decoded table"),
        Arguments.of("Time[s], A, Time[s], B\n0, 1, 0, 1\n", "one time column"),
        Arguments.of("Time,A\n0,1\n", "no known unit"),
        Arguments.of("A,B\n0,1\n", "give --sample-rate"),
        Arguments.of("Time [s],A\n", "no samples"),
        Arguments.of("Time [s],A\n0,1\n0,0\n", ":3: A changes twice at one time"),
        Arguments.of("Time [s],A\n0,3.3\n", ":2: \"3.3\" under A is neither 0 nor 1"),
        Arguments.of("Time [s],A\n2,1\n1,0\n", ":3: the time goes backwards"),
        Arguments.of("Time [s],A,B\n0,1,1\n1,0", ":3: the file seems cut short"),
        Arguments.of("Time [s],A\n0,1\n9000000,0\n", "limit of 30 days"),
        Arguments.of("x".repeat(1 << 21), ":1: the line is over the limit"),
        Arguments.of("<SALEAE>\0\0\0", "binary data"),
        Arguments.of("$timescale 1ns $end\n$var wire 1 ! A", "ends before"),
        Arguments.of("$var wire 1 ! A $end $enddefinitions $end #0 1!\n", "no unit of time"),
        Arguments.of(VCD + "#0\n1?\n", ":3: \"1?\" is no change of a declared variable"),
        Arguments.of(VCD + "#0\n$dumpvars\n1!\n", "ends before a section's $end"),
        Arguments.of(VCD + "#1000\n1!\n#12", ":4: the file seems cut short"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badFiles")
  void aBadFileIsRefusedWithItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> changes(open(folder, text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("capture").toString())
        .hasMessageContaining(message);
  }
}
