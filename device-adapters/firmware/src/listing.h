/* The items that the rig lists: its capabilities, and a program's results. */
#pragma once
#include "program.h"
#include "text.h"

uint16_t capability_count(void);
void put_capability(struct text *text, uint16_t index);

uint16_t result_count(const struct program *program);
void put_result(struct text *text, const struct program *program, uint16_t index);
