#include "ui/widgets/gantt/gantt-menus.h"

#include <glib/gi18n-lib.h>

#include "ui/document/job-colours.h"
#include "ui/widgets/common/controls.h"
#include "ui/widgets/gantt/family-colours.h"
#include "ui/widgets/gantt/job-move.h"

/* More items of one kind go into a menu of their own. */
#define MOST_LISTED 3

/* Takes over `items`. */
static void append_section(GMenu *menu, GMenu *items)
{
    g_menu_append_section(menu, NULL, G_MENU_MODEL(items));
    g_object_unref(items);
}

static void append_group(GMenu *menu, const char *label, GMenu *items)
{
    if (g_menu_model_get_n_items(G_MENU_MODEL(items)) <= MOST_LISTED) {
        append_section(menu, items);
        return;
    }
    g_menu_append_submenu(menu, label, G_MENU_MODEL(items));
    g_object_unref(items);
}

/* A user's text as part of a label, in which an underscore would mark the next letter. */
static char *label_text(const char *text)
{
    const glong most_characters = 40;
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), most_characters));
    GString *label = g_string_new(start);
    g_string_replace(label, "_", "__", 0);
    if (strlen(start) < strlen(text))
        g_string_append(label, "…");
    return g_string_free(label, FALSE);
}

/* Takes over `label`. */
static void append_item(GMenu *menu, char *label, const char *action, GVariant *target)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target_value(item, action, target);
    g_menu_append_item(menu, item);
    g_free(label);
}

/* For the stage of the lane if there is a choice there, else for every stage. */
static void append_machine_items(GMenu *menu, const LuPlan *plan, LuMenuPlace place)
{
    const LuJob *job = lu_plan_job(plan, place.job);
    guint only = place.machine == LU_NO_MACHINE ? LU_NO_STAGE : plan->machines[place.machine].stage;
    if (only != LU_NO_STAGE && !lu_job_has_choice(plan, place.job, only))
        only = LU_NO_STAGE;

    GMenu *releases = g_menu_new(), *fixes = g_menu_new();
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        guint stage = plan->machines[machine].stage;
        g_autofree char *name = label_text(plan->machines[machine].name);
        if (job->on[machine])
            append_item(releases, g_strdup_printf(_("Rele_ase from %s"), name), "chart.fix",
                        g_variant_new("(uu)", stage, LU_NO_MACHINE));
        else if ((only == LU_NO_STAGE || stage == only) && job->times[machine] != LU_TIME_NONE &&
                 !lu_stage_is_return(&plan->stages[stage]) &&
                 lu_job_has_choice(plan, place.job, stage))
            append_item(fixes, g_strdup_printf(_("_Fix to %s"), name), "chart.fix",
                        g_variant_new("(uu)", stage, machine));
    }
    append_section(menu, releases);
    append_group(menu, _("_Fix to a machine"), fixes);
}

static void append_job_items(GMenu *menu, const LuPlan *plan, LuMenuPlace place)
{
    GMenu *order = g_menu_new();
    g_menu_append(order, _("Move _earlier"), "win.move-up");
    g_menu_append(order, _("Move _later"), "win.move-down");
    g_menu_append(order, _("_Move with the arrow keys"), "chart.pick-up");
    g_menu_append(order, _("Insert at the _best place"), "win.insert-best");
    append_section(menu, order);

    GMenu *pins = g_menu_new();
    g_menu_append(pins, lu_plan_job(plan, place.job)->pinned ? _("Un_pin") : _("_Pin"), "win.pin");
    g_menu_append(pins, _("Loc_k everything up to here"), "win.lock-to-here");
    g_menu_append(pins, _("P_romise a date"), "win.promise");
    g_menu_append(pins, _("Report pro_gress"), "win.report");
    append_section(menu, pins);
    append_machine_items(menu, plan, place);

    GMenu *edits = g_menu_new();
    g_menu_append(edits, _("D_uplicate"), "win.duplicate");
    g_menu_append(edits, _("_Delete"), "win.delete");
    append_section(menu, edits);
}

static void append_stop_items(GMenu *menu, const LuPlan *plan, LuMenuPlace place)
{
    if (place.machine != LU_NO_MACHINE) {
        g_autofree char *name = label_text(plan->machines[place.machine].name);
        append_item(menu, g_strdup_printf(_("Add a planned _stop on %s…"), name), "chart.add-stop",
                    g_variant_new("(ux)", place.machine, place.time));
        return;
    }
    g_autoptr(GMenu) machines = g_menu_new();
    for (guint machine = 0; machine < plan->machine_count; machine++)
        if (!lu_plan_is_stand_in(plan, machine))
            append_item(machines, label_text(plan->machines[machine].name), "chart.add-stop",
                        g_variant_new("(ux)", machine, place.time));
    g_menu_append_submenu(menu, _("Add a planned _stop"), G_MENU_MODEL(machines));
}

GMenu *lu_gantt_output_menu_new(void)
{
    GMenu *menu = g_menu_new();
    g_menu_append(menu, _("_Copy chart"), "chart.copy");
    g_menu_append(menu, _("Chart as _text"), "chart.text");
    return menu;
}

GMenu *lu_gantt_context_menu_new(LuDocument *document, LuMenuPlace place)
{
    const LuPlan *plan = lu_document_get_plan(document);
    GMenu *menu = g_menu_new();
    /* The lanes of another line are not the plan's to edit. */
    gboolean is_editable = lu_document_shows_own_line(document);
    if (is_editable && place.job != LU_NO_JOB)
        append_job_items(menu, plan, place);
    if (is_editable) {
        GMenu *line = g_menu_new();
        append_stop_items(line, plan, place);

        append_section(menu, line);
    }
    if (!is_editable || place.job == LU_NO_JOB)
        append_section(menu, lu_gantt_output_menu_new());
    return menu;
}

static void show_colouring(GtkMenuButton *button, LuDocument *document)
{
    const char *choice = lu_document_get_colouring(document)->choice;
    g_autofree char *label = g_strdup_printf(_("Colour: %s"), lu_colouring_title(choice));
    gtk_label_set_text(g_object_get_data(G_OBJECT(button), "lu-label"), label);
    lu_set_accessible_name(button, label);
    g_simple_action_set_state(g_object_get_data(G_OBJECT(button), "lu-action"),
                              g_variant_new_string(choice));
}

static void list_colourings(GtkMenuButton *button, gpointer document)
{
    g_autoptr(GPtrArray) choices = lu_colouring_choices(lu_document_get_plan(document));
    g_autoptr(GMenu) menu = g_menu_new();
    for (guint i = 0; i < choices->len; i++)
        append_item(menu, label_text(lu_colouring_title(choices->pdata[i])), "colours.choose",
                    g_variant_new_string(choices->pdata[i]));
    if (g_ptr_array_find_with_equal_func(choices, LU_COLOUR_BY_FAMILY, g_str_equal, NULL)) {
        GMenu *own = g_menu_new();
        g_menu_append(own, _("_Choose a family’s colour…"), "colours.families");
        append_section(menu, own);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void on_colouring_chosen(LuDocument *document, GVariant *choice)
{
    lu_document_set_colouring(document, g_variant_get_string(choice, NULL));
}

static void choose_colours(GtkWidget *button)
{
    lu_family_colours_present(button, g_object_get_data(G_OBJECT(button), "lu-document"));
}

GtkWidget *lu_colouring_button_new(LuDocument *document)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 22, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "child", label, "always-show-arrow", TRUE, "has-frame",
                     FALSE, "tooltip-text", _("What the colours stand for"), NULL);
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful("choose", G_VARIANT_TYPE_STRING, g_variant_new_string(""));
    g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
    g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(action));
    g_autoptr(GSimpleAction) families = g_simple_action_new("families", NULL);
    g_signal_connect_swapped(families, "activate", G_CALLBACK(choose_colours), button);
    g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(families));
    g_object_set_data(G_OBJECT(button), "lu-document", document);
    gtk_widget_insert_action_group(button, "colours", G_ACTION_GROUP(actions));
    g_object_set_data(G_OBJECT(button), "lu-label", label);
    g_object_set_data(G_OBJECT(button), "lu-action", action);

    g_signal_connect_object(action, "change-state", G_CALLBACK(on_colouring_chosen), document,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "changed", G_CALLBACK(show_colouring), button,
                            G_CONNECT_SWAPPED);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), list_colourings,
                                          g_object_ref(document), g_object_unref);
    show_colouring(GTK_MENU_BUTTON(button), document);
    return button;
}
