#include "core/search/exact/labels.h"

#include "core/search/effort/memory.h"

/* In gint64. Blocks double in size between these. */
#define LEAST_BLOCK (1 << 12)
#define MOST_BLOCK (1 << 21)

LuLabelFormat lu_label_format(const LuPacked *packed, LuObjective objective)
{
    LuLabelFormat format = {packed, objective, .criteria = 1 + packed->machine_count};

    format.criteria += objective == LU_OBJECTIVE_LATE_JOBS;
    for (guint j = 0; j < packed->machine_count; j++) {
        if (packed->buffer[j] != LU_BUFFER_UNLIMITED)
            format.places[j] = MIN(packed->buffer[j], packed->job_count - packed->first);
        format.criteria += format.places[j];
    }
    format.size = format.criteria + 1 + (packed->free_count + 7) / 8;
    return format;
}

void lu_label_store(const LuLabelFormat *format, gint64 *label, const LuHeads *heads,
                    guint position)
{
    const LuPacked *packed = format->packed;
    const gint64 *leave = lu_heads_leave_before(heads, position);
    const LuLateSum *late = &heads->before[position];

    if (format->objective == LU_OBJECTIVE_MAX_LATENESS)
        *label++ = late->lateness;
    else if (format->objective == LU_OBJECTIVE_MAKESPAN || format->objective == LU_OBJECTIVE_IDLE)
        *label++ = 0;
    else
        *label++ = late->tardiness;
    if (format->objective == LU_OBJECTIVE_LATE_JOBS)
        *label++ = late->late_jobs;
    for (guint j = 0; j < packed->machine_count; j++)
        *label++ = leave[j];
    /* A place that is free before it can be wanted, or is never wanted, makes no difference. */
    for (guint j = 0; packed->depth > 0 && j < packed->machine_count; j++)
        for (guint k = position; k < position + format->places[j]; k++)
            *label++ = k < packed->job_count
                           ? MAX(lu_heads_ready(heads, k)[packed->room[j]], leave[j])
                           : 0;
    *label = position > 0 ? heads->order[position - 1] : 0;
}

void lu_label_load(const LuLabelFormat *format, const gint64 *label, LuHeads *heads, guint position)
{
    const LuPacked *packed = format->packed;
    gint64 *leave = lu_heads_leave_before(heads, position);
    LuLateSum *late = &heads->before[position];

    *(format->objective == LU_OBJECTIVE_MAX_LATENESS ? &late->lateness : &late->tardiness) =
        *label++;
    if (format->objective == LU_OBJECTIVE_LATE_JOBS)
        late->late_jobs = *label++;
    for (guint j = 0; j < packed->machine_count; j++)
        leave[j] = *label++;
    for (guint j = 0; packed->depth > 0 && j < packed->machine_count; j++)
        for (guint k = position; k < position + format->places[j]; k++, label++)
            if (k < packed->job_count)
                lu_heads_ready(heads, k)[packed->room[j]] = *label;
    if (position > 0)
        heads->order[position - 1] = (guint)*label;
}

LuLayer *lu_layer_new(void)
{
    LuLayer *layer = g_new0(LuLayer, 1);

    layer->groups = g_array_new(FALSE, FALSE, sizeof(LuLabelGroup));
    layer->blocks = g_ptr_array_new_with_free_func(g_free);
    return layer;
}

void lu_layer_free(LuLayer *layer)
{
    g_array_unref(layer->groups);
    g_clear_pointer(&layer->blocks, g_ptr_array_unref);
    g_free(layer->index);
    g_free(layer);
}

void lu_layer_add(LuLayer *layer, guint32 set, const gint64 *labels, guint count, guint size)
{
    gsize needed = (gsize)count * size;

    if (needed > layer->spare_size) {
        layer->spare_size =
            MAX(needed, CLAMP(layer->bytes / sizeof(gint64), LEAST_BLOCK, MOST_BLOCK));
        layer->spare = lu_large_new(gint64, layer->spare_size);
        layer->bytes += layer->spare_size * sizeof(gint64);
        g_ptr_array_add(layer->blocks, layer->spare);
    }

    LuLabelGroup group = {set, count, memcpy(layer->spare, labels, needed * sizeof(gint64))};

    g_array_append_val(layer->groups, group);
    layer->bytes += 2 * sizeof(group);
    layer->spare += needed;
    layer->spare_size -= needed;
}

void lu_layer_absorb(LuLayer *layer, LuLayer *other)
{
    g_array_append_vals(layer->groups, other->groups->data, other->groups->len);
    g_ptr_array_extend_and_steal(layer->blocks, g_steal_pointer(&other->blocks));
    layer->bytes += other->bytes;
    lu_layer_free(other);
}

/* The place in the index that has the set, or else the empty one where it would go. */
static guint32 *probe(const LuLayer *layer, guint32 set)
{
    guint32 mask = G_MAXUINT32 >> layer->index_shift;
    guint32 place = (set * 0x9E3779B1U) >> layer->index_shift;

    while (layer->index[place] != 0 &&
           g_array_index(layer->groups, LuLabelGroup, layer->index[place] - 1).set != set)
        place = (place + 1) & mask;
    return &layer->index[place];
}

void lu_layer_index(LuLayer *layer)
{
    guint bits = g_bit_storage(layer->groups->len) + 1;

    layer->index_shift = 32 - bits;
    layer->index = memset(lu_large_new(guint32, (gsize)1 << bits), 0, sizeof(guint32) << bits);
    for (guint i = 0; i < layer->groups->len; i++)
        *probe(layer, g_array_index(layer->groups, LuLabelGroup, i).set) = i + 1;
}

const LuLabelGroup *lu_layer_find(const LuLayer *layer, guint32 set)
{
    guint32 entry = *probe(layer, set);

    return entry != 0 ? &g_array_index(layer->groups, LuLabelGroup, entry - 1) : NULL;
}
