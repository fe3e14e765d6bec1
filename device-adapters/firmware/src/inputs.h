/* The analogue inputs, behind a multiplexer and gains of 1, 4 and 16, and the counter. */
#pragma once
#include <stdint.h>

void inputs_start(void);

/* The mean of up to ten conversions at full accuracy, in units of 62.5 µV, or OVER. */
uint16_t measure(uint8_t input);

/*
 * One quick conversion, or two if the range must change. *range remembers it for the next time. Of
 * COUNTER, the frequency from a gate of 20 µs.
 */
uint16_t glance(uint8_t input, uint8_t *range);

/* The frequency at COUNT in kHz, from a gate of about 1 ms. */
uint16_t count(void);
