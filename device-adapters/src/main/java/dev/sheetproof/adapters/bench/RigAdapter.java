package dev.sheetproof.adapters.bench;

import dev.sheetproof.adapters.link.Address;
import dev.sheetproof.adapters.rig.Rig;
import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.DeviceAdapter;
import dev.sheetproof.core.bench.Setup;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.TextFile;
import java.nio.file.Path;

/** The devices that have a rig in them. */
public abstract sealed class RigAdapter implements DeviceAdapter {
  /** Where the rig of such a device is. */
  public abstract Address rig(String options);

  /** A rig alone, at the address that the device's name is. */
  abstract static sealed class Direct extends RigAdapter {
    @Override
    public Address rig(String options) {
      return Rig.address(scheme() + ":" + options);
    }

    @Override
    public Bench bench(Setup setup) {
      return new RigBench(
          BenchFile.of(setup.chip(), scheme() + ":" + setup.options()), Path.of(""), setup);
    }
  }

  /** {@code --device serial:PORT}. */
  public static final class Serial extends Direct {
    @Override
    public String scheme() {
      return "serial";
    }
  }

  /** {@code --device tcp:HOST:PORT}. */
  public static final class Tcp extends Direct {
    @Override
    public String scheme() {
      return "tcp";
    }
  }

  /** {@code --device bench:FILE}. */
  public static final class FromFile extends RigAdapter {
    @Override
    public String scheme() {
      return "bench";
    }

    @Override
    public Address rig(String options) {
      return Rig.address(read(options).rig().device());
    }

    @Override
    public Bench bench(Setup setup) {
      BenchFile file = read(setup.options());
      try {
        return new RigBench(file, Path.of(setup.options()).resolveSibling(""), setup);
      } catch (BadInputException e) {
        throw e.at(setup.options());
      }
    }

    private static BenchFile read(String name) {
      if (name.isBlank()) {
        throw new BadInputException("name the bench file, as in bench:my-bench.yaml");
      }
      return BenchFile.read(TextFile.read(name, Path.of(name)));
    }
  }
}
