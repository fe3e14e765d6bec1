#include "inputs.h"

#include <util/delay.h>

#include "board.h"
#include "program.h"

#define CONVERSIONS 10
#define ON_RISING_EDGES 7
#define FINEST 2
#define FULL_SCALE 1023
#define NEARLY_FULL 1000
/* Below these, a code would fit the next finer range, or the finest. */
#define QUARTER 240
#define SIXTEENTH 60

/* The converter's clock: 125 kHz for its full accuracy, and 1 MHz for speed. */
#define ACCURATE (1 << ADEN | 1 << ADIE | 7)
#define QUICK (1 << ADEN | 4)

EMPTY_INTERRUPT(ADC_vect)

static inline void choose(uint8_t input) {
  PORTH = (uint8_t)(input << 3);
  _delay_us(1);
}

/* Each range is an ADC pin of its own. The reference is AREF, at 4.096 V. */
static inline uint16_t convert(uint8_t range, uint8_t mode) {
  ADMUX = range;
  if (mode == QUICK) {
    ADCSRA = QUICK | 1 << ADSC;
    loop_until_bit_is_clear(ADCSRA, ADSC);
  } else {
    cli();
    ADCSRA = ACCURATE | 1 << ADIF | 1 << ADSC;
    while (ADCSRA & 1 << ADSC) {
      sleep_now();
      cli();
    }
    sei();
  }
  return ADC;
}

void inputs_start(void) {
  DIDR0 = 7;
  convert(0, QUICK); /* The first conversion takes twice as long. */
}

uint16_t measure(uint8_t input) {
  uint8_t range = 0, taken = 0;
  uint32_t sum = 0;
  choose(input);
  for (uint8_t i = 0; i < CONVERSIONS; i++) {
    uint16_t code = convert(range, ACCURATE);
    if (range == 0 && code == FULL_SCALE) return OVER;
    if (range > 0 && code > NEARLY_FULL) {
      range--;
    } else if (range < FINEST && code < QUARTER) {
      range++;
    } else {
      sum += (uint32_t)code << (6 - 2 * range);
      taken++;
    }
  }
  return taken ? (uint16_t)(sum / taken) : OVER;
}

static uint16_t count_briefly(void) {
  TCNT5 = 0;
  cli();
  TCCR5B = ON_RISING_EDGES;
  _delay_us(20);
  uint16_t edges = TCNT5;
  sei();
  TCCR5B = 0;
  return edges * 50;
}

uint16_t glance(uint8_t input, uint8_t *range) {
  if (input == COUNTER) return count_briefly();
  choose(input);
  uint16_t code = convert(*range, QUICK);
  if (*range ? code > NEARLY_FULL : code < SIXTEENTH) {
    *range ^= FINEST;
    code = convert(*range, QUICK);
  }
  /* A signal that outruns the fine range between the two is at least at its top. */
  return *range ? code << 2 : code == FULL_SCALE ? OVER : code << 6;
}

uint16_t count(void) {
  TCNT5 = 0;
  cli();
  TCCR5B = ON_RISING_EDGES;
  uint16_t start = TCNT1;
  sei();
  for (uint16_t gone = 0; gone < MILLISECOND; gone = TCNT1 - start) nap(MILLISECOND - gone);
  cli();
  uint16_t edges = TCNT5;
  uint16_t gate = TCNT1 - start;
  sei();
  TCCR5B = 0;
  return (uint16_t)((edges * MILLISECOND + gate / 2) / gate);
}
