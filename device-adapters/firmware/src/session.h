/* Lines, frames and sequence numbers, as docs/rig-protocol.md has them. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

#define BREAK 3

/* Takes a byte from the host. Gives whether that ended a good frame, which has been answered. */
bool receive(uint8_t byte);

bool in_session(void);
