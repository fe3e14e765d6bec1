/* Building a reply, and reading a request, without the size of printf. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

#ifdef __AVR__
#include <avr/pgmspace.h>
#else
#define PROGMEM
#define PSTR(text) (text)
#define pgm_read_byte(address) (*(address))
#endif

/* The longest request, and the longest reply but hello's. */
#define LINE 120
#define FRAMING 15

struct text {
  uint8_t length;
  char chars[200];
};

/* What does not fit is cut off. */
void put_char(struct text *text, char c);
void put_flash(struct text *text, const char *flash);
void put_number(struct text *text, uint32_t number);

bool is(const char *word, const char *flash);

/* Each moves *at past what it has read, and leaves it alone if that is not there. */
bool take(const char **at, const char *flash);
bool take_number(const char **at, uint32_t *number);
