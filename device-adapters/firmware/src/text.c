#include "text.h"

void put_char(struct text *text, char c) {
  if (text->length < sizeof text->chars) text->chars[text->length++] = c;
}

void put_flash(struct text *text, const char *flash) {
  for (; pgm_read_byte(flash); flash++) put_char(text, (char)pgm_read_byte(flash));
}

/* By subtraction: an AVR divides so slowly that results would take longer to write than to send. */
void put_number(struct text *text, uint32_t number) {
  static const uint32_t powers[] = {1000000000, 100000000, 10000000, 1000000, 100000,
                                    10000,      1000,      100,      10,      1};
  const uint32_t *power = powers;
  while (*power > number && *power > 1) power++;
  for (; power < powers + sizeof powers / sizeof *powers; power++) {
    char digit = '0';
    for (; number >= *power; number -= *power) digit++;
    put_char(text, digit);
  }
}

bool take(const char **at, const char *flash) {
  const char *next = *at;
  for (; pgm_read_byte(flash); flash++) {
    if (*next++ != (char)pgm_read_byte(flash)) return false;
  }
  *at = next;
  return true;
}

bool is(const char *word, const char *flash) { return take(&word, flash) && !*word; }

/* A number too large for 32 bits reads as the largest. */
bool take_number(const char **at, uint32_t *number) {
  const char *first = *at;
  *number = 0;
  for (; **at >= '0' && **at <= '9'; ++*at) {
    *number = *number >= UINT32_MAX / 10 ? UINT32_MAX : *number * 10 + (uint8_t)(**at - '0');
  }
  return *at != first;
}
