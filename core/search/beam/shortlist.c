#include "core/search/beam/shortlist.h"

#include "core/model/time.h"

void lu_shortlist_init(LuShortlist *list, guint width)
{
    *list = (LuShortlist){.width = width, .seen_mask = (4U << g_bit_storage(width + 2)) - 1};
    list->children = g_new(LuBeamChild, 2 * width + 4);
    list->seen = g_new(guint32, list->seen_mask + 1);
}

void lu_shortlist_clear(LuShortlist *list)
{
    g_free(list->children);
    g_free(list->seen);
}

void lu_shortlist_begin(LuShortlist *list)
{
    list->count = 0;
    list->limit = G_MAXINT32;
    list->work = 0;
}

/* Rearranges the children so that the `rank` with the least loss come first. */
static void select_least(LuBeamChild *children, int count, int rank)
{
    for (int low = 0, high = count - 1; low < high;) {
        gint32 pivot = children[low + (high - low) / 2].loss;
        int i = low, j = high;

        while (i <= j) {
            while (children[i].loss < pivot)
                i++;
            while (children[j].loss > pivot)
                j--;
            if (i <= j) {
                LuBeamChild child = children[i];

                children[i++] = children[j];
                children[j--] = child;
            }
        }
        if (rank <= j)
            high = j;
        else if (rank >= i)
            low = i;
        else
            break;
    }
}

void lu_shortlist_prune(LuShortlist *list)
{
    LuBeamChild *children = list->children;
    guint kept = 0;

    memset(list->seen, 0, (list->seen_mask + 1) * sizeof(guint32));
    for (guint i = 0; i < list->count; i++) {
        LuBeamChild child = children[i];
        guint place = child.key & list->seen_mask;

        while (list->seen[place] != 0 && children[list->seen[place] - 1].key != child.key)
            place = (place + 1) & list->seen_mask;
        if (list->seen[place] == 0) {
            children[kept++] = child;
            list->seen[place] = kept;
        } else if (child.loss < children[list->seen[place] - 1].loss) {
            children[list->seen[place] - 1] = child;
        }
    }
    list->work += 15 * list->count + 0.1 * list->seen_mask;
    list->count = MIN(kept, list->width);
    if (kept >= list->width) {
        select_least(children, (int)kept, (int)list->width - 1);
        list->limit = children[list->width - 1].loss;
    }
}

void lu_shortlist_end(LuShortlist *list)
{
    lu_shortlist_prune(list);
    for (guint count = list->count; count > 4; count /= 3)
        select_least(list->children, (int)count, (int)count / 3);
}

guint lu_shortlist_include(LuShortlist *list, LuBeamLink link)
{
    for (guint i = 0; i < list->count; i++)
        if (list->children[i].link.parent == link.parent && list->children[i].link.job == link.job)
            return i;
    list->count = MIN(list->count + 1, list->width);
    list->children[list->count - 1] = (LuBeamChild){G_MAXINT32, link, 0};
    return list->count - 1;
}

static int compare_losses(gconstpointer a, gconstpointer b, gpointer user_data G_GNUC_UNUSED)
{
    return LU_COMPARE(((const LuBeamChild *)a)->loss, ((const LuBeamChild *)b)->loss);
}

void lu_shortlist_sort(LuShortlist *list)
{
    g_qsort_with_data(list->children, (int)list->count, sizeof(LuBeamChild), compare_losses, NULL);
}

void lu_trail_read(const LuBeamLink *trail, guint width, LuBeamLink link, guint length, guint *jobs)
{
    while (length-- > 0) {
        jobs[length] = link.job;
        if (length > 0)
            link = trail[(gsize)(length - 1) * width + link.parent];
    }
}
