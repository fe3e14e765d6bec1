package dev.sheetproof.analysis.capture;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of one format, whose header has been read. Its errors name the file. */
interface Format {
  List<Channel> channels();

  /** Null for an analyser's file that does not give its rate. */
  @Nullable Sampling sampling();

  /** Reads the levels of these channels, for as long as they are wanted. */
  Capture.End scan(List<Channel> wanted, Instants instants) throws IOException;
}
