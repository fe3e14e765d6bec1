/* Plays a program on the board's clock, and records while it waits. */
#include "board.h"
#include "inputs.h"
#include "player.h"
#include "rig.h"
#include "uart.h"

/* The player is called this long before a burst, which leaves room for an interrupt. */
#define GUARD 400
#define HEARTBEAT (200 * MILLISECOND)

static struct program *program;
static const struct text *heartbeat;
static uint32_t origin, beat_at;
static uint8_t turn;

/* The clock's value at tick 0 is ahead of it at first, so times count from before that. */
#define LEAD_IN 1000
static inline uint32_t elapsed(void) { return now() - origin; }

static void note_gap(struct recorder *recorder, uint32_t time) {
  if (time > recorder->from) {
    uint32_t gap = time - (recorder->read_at > recorder->from ? recorder->read_at : recorder->from);
    if (gap > recorder->gap) recorder->gap = gap;
  }
  recorder->read_at = time;
}

/* A value that has moved by no more than this is taken to hold. The uncertainty allows for it. */
static inline uint16_t deadband(const struct recorder *recorder) {
  return recorder->input == COUNTER ? recorder->value / 4 : recorder->value / 64 + 4;
}

static void record_next(void) {
  struct recorder *recorder = &program->recorders[turn];
  uint16_t value = glance(recorder->input, &recorder->range);
  uint32_t time = elapsed() - LEAD_IN;
  if (time > program->stop) time = program->stop;
  note_gap(recorder, time);
  uint16_t held = recorder->value;
  if (time <= recorder->from) {
    recorder->first = recorder->value = value;
    recorder->first_at = time;
  } else if ((value > held ? value - held : held - value) > deadband(recorder) ||
             (value == OVER) != (held == OVER)) {
    recorder->value = value;
    if (program->point_count < MOST_POINTS) {
      program->points[program->point_count++] = (struct point){time, value, turn};
    } else {
      program->lost = true;
    }
  }
  if (++turn == program->recorder_count) turn = 0;
}

/* Waits for a tick, counted from the lead-in. If `prompt`, no recording may run past it. */
static void wait_for(uint32_t tick, bool prompt) {
  for (uint32_t time = elapsed(); time < tick && !uart_break; time = elapsed()) {
    if (time >= beat_at) {
      uart_offer(heartbeat);
      beat_at = time + HEARTBEAT;
    }
    if (!program->recorder_count || time >= LEAD_IN + program->stop) {
      nap(tick - time);
    } else if (time >= LEAD_IN && (!prompt || tick - time > RECORD_TICKS)) {
      record_next();
    }
  }
}

static bool play_burst(const struct task *burst) {
  cli();
  bool played = play(&program->code[burst->what], &program->sensed[burst->report],
                     (uint16_t)(origin + LEAD_IN + burst->at));
  /* The timer may have gone round many times meanwhile. */
  if (played) clock_ticks = origin + LEAD_IN + burst->until;
  sei();
  return played;
}

static void carry_out(const struct task *task) {
  if (task->kind == SELECT) {
    select_position((uint8_t)(task->what / POSITIONS), task->what % POSITIONS);
  } else {
    program->reports[task->report].value =
        task->kind == COUNT ? count() : measure((uint8_t)task->what);
  }
}

enum outcome run(struct program *next, const struct text *beat) {
  program = next;
  heartbeat = beat;
  beat_at = HEARTBEAT;
  turn = 0;
  if (program->stop > program->ticks) program->stop = program->ticks;
  for (uint8_t r = 0; r < program->recorder_count; r++) {
    struct recorder *recorder = &program->recorders[r];
    recorder->first = recorder->value = glance(recorder->input, &recorder->range);
  }
  origin = now();
  for (const struct task *task = program->tasks; task < program->tasks + program->task_count;
       task++) {
    bool burst = task->kind == BURST;
    wait_for(LEAD_IN + task->at - (burst ? GUARD : 0), burst);
    if (uart_break) break;
    if (!burst) {
      carry_out(task);
    } else if (!play_burst(task)) {
      return LATE;
    }
  }
  wait_for(LEAD_IN + program->ticks, false);
  for (uint8_t r = 0; r < program->recorder_count; r++) {
    note_gap(&program->recorders[r], program->stop);
  }
  if (!uart_break) return PLAYED;
  uart_discard();
  return BROKEN_OFF;
}
