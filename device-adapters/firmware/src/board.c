#include "board.h"

#include <avr/sleep.h>

#include "rig.h"

#define DISCHARGE (50 * MILLISECOND)
#define SHORTEST_NAP 200

uint32_t clock_ticks;

/* Each switch has three bits of a port. */
static const struct {
  volatile uint8_t *port;
  uint8_t shift;
} switches[SWITCHES] = {{&PORTK, 0}, {&PORTK, 4}, {&PORTC, 0}, {&PORTC, 4},
                        {&PORTB, 0}, {&PORTB, 4}, {&PORTL, 3}, {&PORTF, 4}};

EMPTY_INTERRUPT(TIMER1_COMPA_vect)

void board_start(void) {
  DDRA = 0xFF;
  DDRK = DDRC = 0x77;
  DDRB = 0xF7;
  DDRL = 0x38;
  DDRF = 0x70;
  DDRH = 0x78;
  TCCR1A = 0;
  TCCR1B = 1 << CS10;
  TIMSK1 = 1 << OCIE1A;
  SMCR = 1 << SE;
}

void select_position(uint8_t which, uint8_t position) {
  volatile uint8_t *port = switches[which].port;
  uint8_t shift = switches[which].shift;
  *port = (uint8_t)((*port & ~(7 << shift)) | position << shift);
}

void show_busy(bool busy) { PORTB = (uint8_t)((PORTB & 0x7F) | busy << 7); }

uint8_t logic_now(void) { return PORTA; }

void sleep_now(void) {
  /* The instruction after sei always runs first, so no interrupt slips in between. */
  __asm__ volatile("sei\n\tsleep" ::: "memory");
}

void nap(uint32_t ticks) {
  if (ticks < SHORTEST_NAP) return;
  uint16_t length = ticks < 3 * MILLISECOND ? (uint16_t)ticks : 3 * MILLISECOND;
  cli();
  OCR1A = TCNT1 + length - SHORTEST_NAP / 2;
  sleep_now();
}

static void pause(uint32_t ticks) {
  for (uint32_t start = now(), gone = 0; gone < ticks; gone = now() - start) nap(ticks - gone);
}

/* The loads stay until the supplies are off, so that the pump never runs into an open sink. */
void power_down(void) {
  PORTA = 0;
  for (uint8_t which = SUPPLY_SWITCHES; which--;) {
    pause(MILLISECOND);
    select_position(which, 0);
  }
  pause(MILLISECOND);
  for (uint8_t which = SUPPLY_SWITCHES; which < SWITCHES; which++) select_position(which, 0);
}

void discharge(void) { pause(DISCHARGE); }
