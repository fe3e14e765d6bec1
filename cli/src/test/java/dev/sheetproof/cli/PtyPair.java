package dev.sheetproof.cli;

import dev.sheetproof.adapters.link.Link;
import dev.sheetproof.adapters.rig.Rig;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two serial ports with a null-modem cable between them, made by socat. */
final class PtyPair implements AutoCloseable {
  final Path host;
  final Path rig;
  private final Process socat;

  PtyPair(Path parent) throws Exception {
    Path folder = Files.createTempDirectory(parent, "pty");
    host = folder.resolve("host");
    rig = folder.resolve("rig");
    socat =
        new ProcessBuilder(
                Tools.require("socat").toString(),
                "pty,raw,echo=0,link=" + host,
                "pty,raw,echo=0,link=" + rig)
            .start();
    while (socat.isAlive() && !(Files.exists(host) && Files.exists(rig))) {
      Thread.sleep(5);
    }
  }

  String device() {
    return "serial:" + host;
  }

  Link openRigEnd() {
    return Rig.address("serial:" + rig).open();
  }

  /** Pulls the cable. */
  @Override
  public void close() {
    socat.destroy();
    socat.onExit().join();
  }
}
