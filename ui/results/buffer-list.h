/* What more buffer places would buy, link by link. */
#pragma once

#include "core/advice/buffer-study.h"
#include "ui/results/results.h"
#include "ui/results/work.h"

typedef struct {
    GPtrArray *rows; /* LuBufferRow: those finished so far; NULL for none */
    gboolean complete;
    LuWork *work;
} LuBufferList;

const LuBufferList *lu_results_get_buffers(LuResults *self);

/* The schedule of a row's recommended order at the plan's α, on the line with that buffer. */
LuSchedule *lu_results_recommend_for_buffer(LuResults *self, const LuBufferRow *row);

/* Sets the row's buffer and adopts its recommended order, as one undo step. */
void lu_results_apply_buffer(LuResults *self, const LuBufferRow *row);
