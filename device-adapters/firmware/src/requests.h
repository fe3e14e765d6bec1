/* What each request does. */
#pragma once
#include "text.h"

/* Appends the reply to `reply`. The request's text is cut into words. */
void answer(char *request, struct text *reply, const struct text *heartbeat);

/* Powers down unasked. Nothing runs until the host has said "off". */
void stop(void);

/* Whether a program has run since the last power-down. */
bool powered(void);
