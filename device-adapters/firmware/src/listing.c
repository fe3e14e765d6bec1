#include "listing.h"

#include "player.h"

#define QUOTE(text) #text
#define TEXT(macro) QUOTE(macro)

/*
 * Each row stands for `count` items, with # counting up from `first`. docs/building-a-rig.md
 * derives the uncertainties.
 */
static const struct row {
  uint8_t first, count;
  char text[50];
} rows[] PROGMEM = {
    {0, 1, "line:" TEXT(LINE)},
    {0, 1, "tick:62.5"},
    {0, 1, "wait:" TEXT(SHORTEST_WAIT) ":" TEXT(LONGEST_PROGRAM)},
    {0, 1, "program:" TEXT(MOST_WORDS) ":" TEXT(MOST_REPORTS)},
    {0, 1, "watchdog:2"},
    {0, LOGIC_LINES, "logic:L#:01z"},
    {0, SUPPLY_SWITCHES, "select:S#:0..7:" TEXT(SUPPLY_TICKS)},
    {SUPPLY_SWITCHES, SWITCHES - SUPPLY_SWITCHES, "select:S#:0..7:" TEXT(LOAD_TICKS)},
    {0, 1, "measure:V(SENSE):0.4:0:0.49:0"},
    {0, 1, "measure:V(SENSE):3.25:0:2.34:0"},
    {0, 1, "measure:F(COUNT):0..6e6:0.001:2000:" TEXT(COUNT_TICKS)},
    {0, 1, "record:F(COUNT):0..6e6:0.3:50000:" TEXT(RECORD_TICKS)},
    {0, INPUTS, "measure:V(A#):0..0.22:0.002:0.0008:" TEXT(MEASURE_TICKS)},
    {0, INPUTS, "measure:V(A#):0..0.9:0.002:0.0027:" TEXT(MEASURE_TICKS)},
    {0, INPUTS, "measure:V(A#):0..4.09:0.001:0.01:" TEXT(MEASURE_TICKS)},
    {0, INPUTS, "record:V(A#):0..0.2:0.02:0.0016:" TEXT(RECORD_TICKS)},
    {0, INPUTS, "record:V(A#):0..4.09:0.02:0.019:" TEXT(RECORD_TICKS)},
};

uint16_t capability_count(void) {
  uint16_t count = 0;
  for (uint8_t i = 0; i < sizeof rows / sizeof *rows; i++) count += pgm_read_byte(&rows[i].count);
  return count;
}

void put_capability(struct text *text, uint16_t index) {
  const struct row *row = rows;
  for (; index >= pgm_read_byte(&row->count); row++) index -= pgm_read_byte(&row->count);
  for (const char *at = row->text; pgm_read_byte(at); at++) {
    if (pgm_read_byte(at) == '#') {
      put_number(text, pgm_read_byte(&row->first) + index);
    } else {
      put_char(text, (char)pgm_read_byte(at));
    }
  }
}

uint16_t result_count(const struct program *program) {
  return program->report_count +
         (program->lost ? program->recorder_count
                        : 2 * program->recorder_count + program->point_count);
}

static void put_reading(struct text *text, uint32_t time, uint16_t value, bool frequency) {
  put_number(text, time);
  put_char(text, ':');
  if (value == OVER) {
    put_flash(text, PSTR("over"));
  } else if (frequency) {
    put_number(text, value * 1000UL);
  } else {
    put_number(text, value * 625UL);
    put_flash(text, PSTR("e-7"));
  }
}

static void put_report(struct text *text, const struct program *program, uint8_t index) {
  const struct report *report = &program->reports[index];
  if (report->kind == MEASURE || report->kind == COUNT) {
    put_reading(text, report->time, report->value, report->kind == COUNT);
    return;
  }
  put_number(text, report->time);
  if (report->kind == LEVEL) {
    put_flash(text, (program->sensed[report->value] & 1) ? PSTR(":3.25") : PSTR(":0.4"));
  }
}

void put_result(struct text *text, const struct program *program, uint16_t index) {
  if (index < program->report_count) {
    put_report(text, program, (uint8_t)index);
    return;
  }
  if (program->lost) {
    put_flash(text, PSTR("lost"));
    return;
  }
  index -= program->report_count;
  for (uint8_t r = 0; r < program->recorder_count; r++) {
    const struct recorder *recorder = &program->recorders[r];
    bool frequency = recorder->input == COUNTER;
    if (index-- == 0) {
      put_flash(text, PSTR("trace:"));
      put_number(text, recorder->gap);
      return;
    }
    if (index-- == 0) {
      put_reading(text, recorder->first_at, recorder->first, frequency);
      return;
    }
    for (uint8_t p = 0; p < program->point_count; p++) {
      if (program->points[p].recorder == r && index-- == 0) {
        put_reading(text, program->points[p].time, program->points[p].value, frequency);
        return;
      }
    }
  }
}
