/* What the protocol needs of the board. A test on the host supplies its own. */
#pragma once
#include "program.h"
#include "text.h"

enum outcome { PLAYED, BROKEN_OFF, LATE };

/* Plays a program, and sends `heartbeat` now and then. */
enum outcome run(struct program *program, const struct text *heartbeat);

/* Takes the logic low, and then turns every switch to 0, the main supply's last. */
void power_down(void);

/* Waits until the part's supplies have drained. */
void discharge(void);

uint8_t logic_now(void);

void send(const struct text *line);
