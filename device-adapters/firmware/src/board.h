/* The Mega's pins and its clock. docs/building-a-rig.md has the pin map. */
#pragma once
#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdbool.h>
#include <stdint.h>

#define MILLISECOND 16000UL

void board_start(void);

void select_position(uint8_t which, uint8_t position);

/* The LED on pin 13, which is lit while the rig works on a request. */
void show_busy(bool busy);

extern uint32_t clock_ticks;

/* Timer 1, widened to 32 bits. It must be read at least every 4 ms. */
static inline uint32_t now(void) {
  clock_ticks += (uint16_t)(TCNT1 - (uint16_t)clock_ticks);
  return clock_ticks;
}

/* Sleeps until an interrupt, and for at most this many ticks or 3 ms. */
void nap(uint32_t ticks);

/* Call it with interrupts off. It turns them on, and sleeps until the next. */
void sleep_now(void);
