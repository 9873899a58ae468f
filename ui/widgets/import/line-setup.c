#include "ui/widgets/import/line-setup.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/model/clock-change.h"
#include "ui/document/starter-plan.h"
#include "ui/widgets/form/form.h"

static const char *const week_labels[LU_WEEK_COUNT] = {
    [LU_WEEK_ROUND_THE_CLOCK] = N_("Round the clock, every day"),
    [LU_WEEK_ONE_SHIFT] = N_("One shift: Mon–Fri 08–12 and 13–17"),
    [LU_WEEK_TWO_SHIFTS] = N_("Two shifts: Mon–Fri 06–22"),
    [LU_WEEK_THREE_SHIFTS] = N_("Three shifts: Mon 06:00 to Sat 06:00"),
};

typedef enum { ROOM_NONE, ROOM_AMPLE, ROOM_AS_IT_IS } Room;

/* Where the plan has hours or buffers of its own, a last entry leaves them as they are. */
struct _LuLineSetup {
    GtkBox parent_instance;
    LuImportChoices *choices;
    GtkDropDown *hours, *room;
    gboolean hours_are_settled;
};

G_DEFINE_FINAL_TYPE(LuLineSetup, lu_line_setup, GTK_TYPE_BOX)

static void on_choice(LuLineSetup *self)
{
    guint chosen = gtk_drop_down_get_selected(self->hours);

    if (self->choices->showing)
        return;
    self->hours_are_settled = TRUE;
    self->choices->wants_clock = chosen > 0 && chosen < LU_WEEK_COUNT;
    lu_import_choices_changed(self->choices);
}

LuPlan *lu_line_setup_apply(LuLineSetup *self, const LuPlan *plan, GError **error)
{
    guint shifts = gtk_drop_down_get_selected(self->hours),
          room = gtk_drop_down_get_selected(self->room);
    g_autoptr(LuPlan) changed = lu_plan_copy(plan);
    const LuClock *old = plan->clock;

    if (room != ROOM_AS_IT_IS)
        lu_plan_set_room(changed, room == ROOM_AMPLE);
    if (shifts >= LU_WEEK_COUNT || (old == NULL && lu_usual_weeks[shifts].count == 0))
        return g_steal_pointer(&changed);
    if (old == NULL) {
        lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                _("Working hours need the date and time at which the plan starts."));
        return NULL;
    }
    g_autoptr(GArray) week =
        g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(LuShift)),
                            lu_usual_weeks[shifts].shifts, lu_usual_weeks[shifts].count);
    g_autoptr(LuClock) clock = lu_clock_with_shifts(old, week);
    return lu_plan_with_clock(changed, &(LuClockChange){plan->unit, TRUE, clock}, NULL, error);
}

void lu_line_setup_show(LuLineSetup *self)
{
    /* A list with links or returns has answered the question of room itself. */
    const LuPlan *result = self->choices->shown->result;
    g_autofree char *feature = result != NULL ? lu_plan_find_floor_feature(result) : NULL;
    if (feature != NULL && gtk_drop_down_get_selected(self->room) == ROOM_NONE)
        gtk_drop_down_set_selected(self->room, ROOM_AMPLE);
    /* Dates bring a clock, which gets the hours of a new plan's. */
    if (!self->hours_are_settled && self->choices->shown->fault.question == LU_ASK_START) {
        gtk_drop_down_set_selected(self->hours, LU_WEEK_ONE_SHIFT);
        self->hours_are_settled = TRUE;
    }
}

/* These give the number of entries where none is the plan's. */
static guint find_hours(const LuPlan *plan)
{
    guint count = plan->clock != NULL ? plan->clock->shifts->len : 0, i = 0;

    while (i < LU_WEEK_COUNT &&
           (lu_usual_weeks[i].count != count ||
            (count > 0 && memcmp(lu_usual_weeks[i].shifts, plan->clock->shifts->data,
                                 count * sizeof(LuShift)) != 0)))
        i++;
    return i;
}

static Room find_room(const LuPlan *plan)
{
    for (guint s = 0; s + 1 < plan->stage_count; s++) {
        if (plan->links[s].buffer != (plan->passing ? LU_BUFFER_UNLIMITED : 0))
            return ROOM_AS_IT_IS;
    }
    return plan->passing ? ROOM_AMPLE : ROOM_NONE;
}

static GtkDropDown *add_list(LuLineSetup *self, const char *caption, GPtrArray *labels,
                             guint selected)
{
    GtkDropDown *list = lu_import_list_new(caption, NULL, G_CALLBACK(on_choice), self);

    if (selected == labels->len)
        g_ptr_array_add(labels, g_strdup(_("As the plan has them")));
    gtk_box_append(GTK_BOX(self),
                   lu_form_row_new(lu_label_new(caption, NULL), GTK_WIDGET(list), NULL));
    g_signal_handlers_block_by_func(list, on_choice, self);
    lu_import_list_fill(list, (const char *const *)labels->pdata, selected);
    g_signal_handlers_unblock_by_func(list, on_choice, self);
    g_ptr_array_set_size(labels, 0);
    return list;
}

static void lu_line_setup_class_init(G_GNUC_UNUSED LuLineSetupClass *klass)
{
}

static void lu_line_setup_init(G_GNUC_UNUSED LuLineSetup *self)
{
}

LuLineSetup *lu_line_setup_new(LuImportChoices *choices, const LuPlan *plan)
{
    LuLineSetup *self = g_object_new(LU_TYPE_LINE_SETUP, "spacing", 18, NULL);
    g_autoptr(GPtrArray) labels = g_ptr_array_new_null_terminated(1, g_free, TRUE);

    self->choices = choices;
    for (gsize i = 0; i < LU_WEEK_COUNT; i++)
        g_ptr_array_add(labels, g_strdup(_(week_labels[i])));
    self->hours = add_list(self, _("Working hours"), labels, find_hours(plan));
    g_ptr_array_add(labels, g_strdup(_("No: jobs keep their order")));
    g_ptr_array_add(labels, g_strdup(_("Yes: jobs can pass each other")));
    self->room =
        add_list(self, _("Room for pallets between the machines?"), labels, find_room(plan));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self),
                                _("The clock and the Line page have the finer settings."));
    return self;
}
