package com.example.meter;

import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Device;
import dev.sheetproof.core.bench.DeviceAdapter;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.bench.Program;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.bench.Setup;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;

/**
 * {@code --device meter:0.5%}: a simulated bench whose meter has that uncertainty. The typical
 * model stands in for the equipment, so put the calls to yours in its place.
 */
public final class MeterAdapter implements DeviceAdapter {
  @Override
  public String scheme() {
    return "meter";
  }

  @Override
  public Bench bench(Setup setup) {
    double share = Math.abs(Quantity.parse(setup.options(), Unit.RATIO));
    return new MeterBench(Device.reference().model(setup.chip()), share);
  }

  private record MeterBench(Bench equipment, double share) implements Bench {
    @Override
    public Identity connect() {
      return new Identity(equipment.connect().description() + ", on the example's meter", true);
    }

    @Override
    public Recording run(Program program) {
      Recording seen = equipment.run(program);
      return new Recording(seen.events().stream().map(this::metered).toList(), seen.traces());
    }

    private Recording.Event metered(Recording.Event event) {
      Reading exact = event.reading();
      return exact == null
          ? event
          : new Recording.Event(
              event.time(),
              event.applied(),
              Reading.of(exact.value(), share * Math.abs(exact.value())));
    }

    @Override
    public void powerDown() {
      equipment.powerDown();
    }

    @Override
    public void close() {
      equipment.close();
    }
  }
}
