package com.example.lamp;

import dev.sheetproof.core.bench.Load;
import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.bench.Signal;
import dev.sheetproof.models.ChipModel;
import dev.sheetproof.models.Part;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;
import dev.sheetproof.models.specimens.Change;
import dev.sheetproof.models.specimens.SpecimenList;

/** One LED, which each rising edge on EN switches between bright and dim. */
public final class Ex1001Model extends ChipModel {
  // name | min | typ | max | requirement | description
  private static final String PARAMETERS =
      """
      BRIGHT | 9 mA | 10 mA  | 11 mA | BRIGHT  | Current at first
      DIM    | 1 mA | 2 mA   | 3 mA  | DIM     | Current after a tap
      TOFF   |      | (1 ms) | 2 ms  | STANDBY | Low on EN that shuts the part down
      """;

  public Ex1001Model() {
    super("EX1001", PARAMETERS, Ex1001Model::specimens);
  }

  /** A fault just past each limit comes by itself. */
  private static void specimens(SpecimenList list) {
    list.screen("BRIGHT", "DIM");
    list.fault("no-dimming", "DIM", "A tap changes nothing", Change.set("DIM", 10e-3));
  }

  @Override
  public void build(Part part, Board board) {
    Lamp lamp = new Lamp(part, board);
    board.onDrive("EN", lamp::followEnable);
    board.expose(Signal.current("LED"), lamp::current);
  }

  private static final class Lamp {
    private final Part part;
    private final Board board;
    private final Clock.Timer shutdown;
    private boolean high;
    private int rises;

    Lamp(Part part, Board board) {
      this.part = part;
      this.board = board;
      this.shutdown = board.clock().timer(() -> rises = 0);
    }

    void followEnable() {
      boolean was = high;
      high = board.drivenHigh("EN");
      if (high && !was) {
        shutdown.stop();
        rises++;
      } else if (was && !high) {
        shutdown.start(part.nanos("TOFF"));
      }
    }

    Reading current() {
      boolean lit = rises > 0 && board.supply("VIN") > 0 && board.load("LED") instanceof Load.Led;
      return Reading.exact(lit ? part.get(rises % 2 == 1 ? "BRIGHT" : "DIM") : 0);
    }
  }
}
