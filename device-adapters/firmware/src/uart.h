/* The serial port, at 115200 baud. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

#include "text.h"

/* Whether a break has arrived since the last call of uart_discard. */
extern volatile bool uart_break;

void uart_start(void);

/* The next byte from the host, or -1. */
int16_t uart_read(void);

void uart_discard(void);

/* Begins to send a line and returns at once, unless the one before is still going out. */
void uart_offer(const struct text *line);
