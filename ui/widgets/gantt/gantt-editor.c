#include "ui/widgets/gantt/gantt-editor.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/simulate/compare.h"
#include "ui/chart/describe.h"
#include "ui/widgets/gantt/gantt-view-private.h"
#include "ui/widgets/gantt/job-move.h"

/* Carrying a job this near the plot's edge, in pixels, pans the chart. */
#define EDGE_ZONE 32.0
#define EDGE_PAN_INTERVAL_MS 30
#define EDGE_PAN_STEP 0.02

#define STRAIGHT_ZONE 16.0 /* pixels */
#define SCALE_STEP_JOBS 10

struct LuGanttEditor {
    LuGanttView *view;
    LuGanttState *state;
    LuDocument *document;
    GtkEventController *controllers[3];
    guint anchor;        /* the job from which Shift extends the selection */
    gboolean by_pointer; /* the selection is changing under the pointer, so nothing may scroll */

    LuJobMove *move;
    guint pressed_job;
    guint pressed_stage;    /* where the job is held; LU_NO_STAGE outside the lanes */
    guint lane_machine;     /* whose lane it is dragged in */
    guint refusing_machine; /* the one under the pointer, if it cannot take the job */
    gboolean is_dragging, is_click;
    gboolean held_by_control; /* the job was picked up with Ctrl and an arrow */
    double press_x, press_y, pointer_x, pointer_y;
    double grip; /* `grip` leads from the pointer to the bar's middle */
    guint edge_source;
};

static const LuSchedule *shown_schedule(const LuGanttEditor *self)
{
    return self->move ? lu_job_move_get_schedule(self->move)
                      : lu_document_get_shown(self->document);
}

/* Marks on most of the jobs would point at nothing. */
static gboolean differs_a_little(const LuSchedule *own, const LuSchedule *candidate)
{
    g_autofree gboolean *moved = g_new0(gboolean, own->length + 1);
    return candidate->length == own->length &&
           lu_find_moved_jobs(own->order, candidate->order, own->length, moved) <=
               MAX(2, own->length / 4);
}

static void show_selection(LuGanttEditor *self)
{
    const LuSchedule *shown = shown_schedule(self);
    guint count = shown->problem->job_count, lead = lu_document_get_lead(self->document);
    g_autofree gboolean *selected = g_new0(gboolean, count + 1);
    for (guint job = 0; job < count; job++)
        selected[job] = lu_document_is_selected(self->document, job);
    if (lead >= count || !selected[lead])
        lead = LU_NO_JOB;
    lu_gantt_view_set_selection(self->view, selected, count, lead);

    guint position = lu_schedule_find_job(shown, lead);
    g_autofree char *status = position == LU_NO_JOB ? NULL : lu_describe_job(shown, position);
    lu_gantt_view_set_status(self->view, status);
}

static void show_risk(LuGanttEditor *self)
{
    lu_gantt_state_set_risk(self->state,
                            lu_document_get_risk(self->document, shown_schedule(self)));
}

static void show_document(LuGanttEditor *self)
{
    LuPreviewKind kind = LU_PREVIEW_PASSING;
    const LuSchedule *preview = lu_document_get_preview(self->document, &kind, NULL);
    const LuSchedule *own = lu_document_get_schedule(self->document);
    gboolean marks_moves =
        preview && kind == LU_PREVIEW_CANDIDATE && differs_a_little(own, preview);

    /* With the plan's own schedule covered, a preview is seen on the same scale. For a partial one,
     * the scale grows some jobs at a time. */
    guint length =
        MIN(own->length, (shown_schedule(self)->length / SCALE_STEP_JOBS + 1) * SCALE_STEP_JOBS);
    g_autoptr(LuSchedule) head =
        length < own->length ? lu_schedule_new_partial(own->problem, own->order, length) : NULL;
    lu_gantt_state_cover(self->state, self, head ? head : own);
    lu_gantt_state_set_colouring(self->state,
                                 lu_plan_colouring(lu_document_get_plan(self->document)));
    lu_gantt_view_set_schedule(self->view, shown_schedule(self));
    lu_gantt_view_set_reference(self->view, marks_moves ? own : NULL);
    show_risk(self);
    show_selection(self);

    /* What a candidate changes must not lie out of view. */
    guint first = 0;
    while (marks_moves && first < own->length && own->order[first] == preview->order[first])
        first++;
    if (marks_moves && !self->move && first < own->length)
        lu_gantt_view_reveal(self->view, preview->order[first]);
}

static void on_selection_changed(LuGanttEditor *self)
{
    show_selection(self);
    if (!self->by_pointer)
        lu_gantt_view_reveal(self->view, lu_document_get_lead(self->document));
}

static void end_move(LuGanttEditor *self, LuMoveEnding ending)
{
    LuJobMove *move = g_steal_pointer(&self->move);
    self->pressed_job = LU_NO_JOB;
    self->is_dragging = self->is_click = self->held_by_control = FALSE;
    g_clear_handle_id(&self->edge_source, g_source_remove);
    if (!move)
        return;
    lu_gantt_view_set_carried(self->view, NULL);
    lu_job_move_end(move, ending);
    show_document(self);
    lu_gantt_state_hold(self->state, FALSE);
}

static void on_plan_changed(LuGanttEditor *self)
{
    end_move(self, LU_MOVE_ABANDON);
    lu_gantt_state_set_pointed(self->state, LU_NO_JOB);
    show_document(self);
}

static gboolean begin_move(LuGanttEditor *self, guint job, guint stage)
{
    g_autoptr(GError) error = NULL;
    self->move = lu_job_move_begin(self->document, job, stage, &error);
    self->refusing_machine = LU_NO_MACHINE;
    if (self->move)
        lu_gantt_state_hold(self->state, TRUE);
    else
        lu_document_tell(self->document, FALSE, "%s", error->message);
    return self->move != NULL;
}

static char *carried_caption(const LuGanttEditor *self)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    guint machine = lu_job_move_get_machine(self->move);
    if (self->refusing_machine != LU_NO_MACHINE)
        return g_strdup_printf(_("This job cannot go to %s"),
                               plan->machines[self->refusing_machine].name);

    g_autofree char *place =
        g_strdup_printf(self->is_dragging || self->held_by_control
                            ? _("Position %u of %u")
                            : _("Position %u of %u: arrows move, Enter puts down, Escape cancels"),
                        lu_job_move_get_position(self->move) + 1, shown_schedule(self)->length);
    if (machine == LU_NO_MACHINE)
        return g_steal_pointer(&place);
    g_autofree char *fixing = g_strdup_printf(_("Fix to %s"), plan->machines[machine].name);
    return g_strjoin(" · ", fixing, place, NULL);
}

static void show_carried(LuGanttEditor *self)
{
    g_autofree char *caption = carried_caption(self);
    LuCarriedJob carried = {lu_job_move_get_job(self->move),
                            self->pressed_stage == LU_NO_STAGE ? 0 : self->pressed_stage,
                            self->is_dragging ? self->pointer_x + self->grip : NAN, caption};
    lu_gantt_view_set_carried(self->view, &carried);
    if (!self->is_dragging)
        lu_gantt_view_reveal(self->view, carried.job);
}

static void select_job(LuGanttEditor *self, guint job, GdkModifierType keys)
{
    const LuSchedule *shown = shown_schedule(self);
    guint position = lu_schedule_find_job(shown, job), lead = job;
    guint anchor = lu_document_get_lead(self->document);
    if (self->anchor < shown->problem->job_count &&
        lu_document_is_selected(self->document, self->anchor))
        anchor = self->anchor;
    guint from = (keys & GDK_SHIFT_MASK) ? lu_schedule_find_job(shown, anchor) : LU_NO_JOB;
    if (from == LU_NO_JOB)
        from = position;
    self->anchor = shown->order[from];

    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint each = 0; each < shown->length; each++) {
        gboolean in_range = each >= MIN(from, position) && each <= MAX(from, position);
        gboolean kept = (keys & GDK_CONTROL_MASK) &&
                        lu_document_is_selected(self->document, shown->order[each]);
        if (from == position ? in_range != kept : in_range || kept)
            g_array_append_val(jobs, shown->order[each]);
        else if (each == position)
            lead = LU_NO_JOB;
    }
    if (lead == LU_NO_JOB && jobs->len > 0)
        lead = g_array_index(jobs, guint, jobs->len - 1);
    lu_document_select(self->document, (const guint *)(gconstpointer)jobs->data, jobs->len, lead);
}

static void select_by_pointer(LuGanttEditor *self, guint job, GdkModifierType keys)
{
    self->by_pointer = TRUE;
    select_job(self, job, keys);
    self->by_pointer = FALSE;
}

void lu_gantt_editor_point_out(LuGanttEditor *self, guint job)
{
    end_move(self, LU_MOVE_CANCEL);
    if (job != LU_NO_JOB && !lu_document_is_selected(self->document, job))
        select_by_pointer(self, job, 0);
}

/* Between lanes and over other stages, the job stays in the lane that it was last in. */
static void follow_pointer_across(LuGanttEditor *self)
{
    const LuLane *lane = lu_gantt_view_hit(self->view, self->pointer_x, self->pointer_y).lane;
    const LuPlan *plan = lu_document_get_plan(self->document);
    const LuStage *stage = &plan->stages[self->pressed_stage];
    gboolean is_beside = lane && lane->kind == LU_LANE_MACHINE &&
                         lane->stage == lu_plan_home_stage(plan, self->pressed_stage);
    guint machine = is_beside ? lane->machine - stage->own + stage->first : self->lane_machine;
    self->refusing_machine = LU_NO_MACHINE;
    if (machine == self->lane_machine)
        return;
    if (lu_job_move_to_machine(self->move, machine))
        self->lane_machine = machine;
    else
        self->refusing_machine = machine;
}

static void follow_pointer(LuGanttEditor *self)
{
    follow_pointer_across(self);
    const LuChartLayout *layout = lu_gantt_view_get_layout(self->view);
    const LuSchedule *base = lu_job_move_get_base(self->move);
    guint position = lu_schedule_find_job(base, self->pressed_job);
    /* Straight up or down, the job changes machines and nothing else. */
    if (self->lane_machine == lu_schedule_operation(base, position, self->pressed_stage)->machine ||
        fabs(self->pointer_x - self->press_x) > STRAIGHT_ZONE)
        position = lu_drop_position(base, position, self->lane_machine,
                                    lu_layout_time(layout, self->pointer_x + self->grip));
    lu_job_move_to(self->move, position);
    show_carried(self);
}

static gboolean pan_at_edge(gpointer data)
{
    LuGanttEditor *self = data;
    const LuChartLayout *layout = lu_gantt_view_get_layout(self->view);
    double depth = MAX(self->pointer_x - (layout->right - EDGE_ZONE), 0) -
                   MAX(layout->left + EDGE_ZONE - self->pointer_x, 0);
    if (depth != 0 && !lu_gantt_state_is_fitted(self->state)) {
        lu_gantt_state_pan(self->state, EDGE_PAN_STEP * CLAMP(depth / EDGE_ZONE, -3, 3));
        follow_pointer(self);
    }
    return G_SOURCE_CONTINUE;
}

static void on_press(LuGanttEditor *self, double x, double y, GtkEventController *gesture)
{
    GdkModifierType keys =
        gtk_event_controller_get_current_event_state(gesture) & (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
    end_move(self, LU_MOVE_CANCEL);
    if (gtk_widget_pick(GTK_WIDGET(self->view), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET(self->view))
        return;
    guint job = lu_gantt_view_job_at(self->view, x, y);
    LuHit hit = lu_gantt_view_hit(self->view, x, y);
    self->is_click = keys == 0;
    self->press_x = x;
    self->press_y = y;
    if (job == LU_NO_JOB)
        return;

    self->pressed_job = job;
    self->pressed_stage = LU_NO_STAGE;
    if (hit.lane && hit.piece) {
        const LuChartLayout *layout = lu_gantt_view_get_layout(self->view);
        /* In a link's lane the job is held by the stage that it comes from. */
        self->pressed_stage =
            hit.lane->kind <= LU_LANE_OPERATOR
                ? lu_piece_turn(layout, hit.lane, hit.piece)->stage
                : lu_schedule_operation(layout->schedule, hit.position, hit.lane->stage + 1)
                      ->from_stage;
        const LuOperation *operation =
            lu_schedule_operation(layout->schedule, hit.position, self->pressed_stage);
        self->lane_machine = operation->machine;
        self->grip =
            lu_layout_x(layout, (operation->start + operation->finish) / 2, LU_EDGE_START) - x;
    }
    /* Pressing one of several selected jobs keeps them, so that they can be dragged together. */
    if (keys != 0 || !lu_document_is_selected(self->document, job))
        select_by_pointer(self, job, keys);
}

static void on_drag(LuGanttEditor *self, double dx, double dy)
{
    if (!self->is_dragging) {
        if (!gtk_drag_check_threshold(GTK_WIDGET(self->view), 0, 0, (int)dx, (int)dy))
            return;
        self->is_click = FALSE;
        if (self->pressed_job == LU_NO_JOB || self->pressed_stage == LU_NO_STAGE ||
            !begin_move(self, self->pressed_job, self->pressed_stage)) {
            self->pressed_job = LU_NO_JOB;
            return;
        }
        self->is_dragging = TRUE;
        self->edge_source = g_timeout_add(EDGE_PAN_INTERVAL_MS, pan_at_edge, self);
    }
    self->pointer_x = self->press_x + dx;
    self->pointer_y = self->press_y + dy;
    follow_pointer(self);
}

static void on_release(LuGanttEditor *self)
{
    if (self->is_click && self->pressed_job != LU_NO_JOB)
        select_by_pointer(self, self->pressed_job, 0);
    else if (self->is_click)
        lu_document_select(self->document, NULL, 0, LU_NO_JOB);
    end_move(self, LU_MOVE_DROP);
}

static void cancel_move(LuGanttEditor *self)
{
    end_move(self, LU_MOVE_CANCEL);
}

/* The stage last pressed if the job has a choice of machines there, else the first where it has. */
static guint stage_with_choice(const LuGanttEditor *self, guint job)
{
    const LuPlan *plan = lu_document_get_plan(self->document);
    guint found = LU_NO_STAGE;
    for (guint stage = 0; stage < plan->stage_count; stage++)
        if (lu_job_has_choice(plan, job, stage) &&
            (found == LU_NO_STAGE || stage == self->pressed_stage))
            found = stage;
    return found;
}

void lu_gantt_editor_pick_up(LuGanttEditor *self)
{
    guint lead = lu_document_get_lead(self->document);
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    if (self->move || lead == LU_NO_JOB)
        return;
    self->pressed_stage = stage_with_choice(self, lead);
    if (begin_move(self, lead, self->pressed_stage))
        show_carried(self);
}

static gboolean is_stepping_key(guint key)
{
    return key == GDK_KEY_Left || key == GDK_KEY_Right || key == GDK_KEY_Home || key == GDK_KEY_End;
}

static gboolean on_key_while_carrying(LuGanttEditor *self, guint key)
{
    if (key == GDK_KEY_Escape) {
        end_move(self, LU_MOVE_CANCEL);
    } else if (self->is_dragging) {
        return is_stepping_key(key);
    } else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_space) {
        end_move(self, LU_MOVE_DROP);
    } else if (key == GDK_KEY_Up || key == GDK_KEY_Down) {
        lu_job_move_step_machine(self->move, key == GDK_KEY_Up ? -1 : 1);
        show_carried(self);
        return self->pressed_stage != LU_NO_STAGE;
    } else if (is_stepping_key(key)) {
        if (key == GDK_KEY_Left || key == GDK_KEY_Right)
            lu_job_move_step(self->move, key == GDK_KEY_Left ? -1 : 1);
        else
            lu_job_move_to(self->move, key == GDK_KEY_Home ? 0 : G_MAXUINT);
        show_carried(self);
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

static void step_selection(LuGanttEditor *self, guint key, GdkModifierType keys)
{
    const LuSchedule *shown = shown_schedule(self);
    guint position = lu_schedule_find_job(shown, lu_document_get_lead(self->document));
    guint last = shown->length - 1;
    if (key == GDK_KEY_End)
        position = last;
    else if (key == GDK_KEY_Home || position == LU_NO_JOB)
        position = 0;
    else
        position = key == GDK_KEY_Left ? position - (position > 0) : MIN(position + 1, last);
    select_job(self, shown->order[position], keys & GDK_SHIFT_MASK);
}

static gboolean on_key(LuGanttEditor *self, guint key, G_GNUC_UNUSED guint code,
                       GdkModifierType keys)
{
    if (self->move)
        return on_key_while_carrying(self, key);
    if ((keys & GDK_ALT_MASK) || shown_schedule(self)->length == 0)
        return GDK_EVENT_PROPAGATE;

    gboolean carries = is_stepping_key(key) || key == GDK_KEY_Up || key == GDK_KEY_Down;
    if (key == GDK_KEY_space || (carries && (keys & GDK_CONTROL_MASK))) {
        lu_gantt_editor_pick_up(self);
        self->held_by_control = self->move && key != GDK_KEY_space;
        if (self->held_by_control)
            on_key_while_carrying(self, key);
    } else if (is_stepping_key(key)) {
        step_selection(self, key, keys);
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

static void on_key_released(LuGanttEditor *self, guint key)
{
    if (self->held_by_control && (key == GDK_KEY_Control_L || key == GDK_KEY_Control_R))
        end_move(self, LU_MOVE_DROP);
}

static void add_controllers(LuGanttEditor *self)
{
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new());
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_press), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_release), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(cancel_move), self);

    /* Ahead of the view's own keys, which would pan. */
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_key_released), self);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(cancel_move), self);

    self->controllers[0] = drag;
    self->controllers[1] = keys;
    self->controllers[2] = focus;
    for (guint i = 0; i < G_N_ELEMENTS(self->controllers); i++)
        gtk_widget_add_controller(GTK_WIDGET(self->view), self->controllers[i]);
}

LuGanttEditor *lu_gantt_editor_new(LuGanttView *view, LuDocument *document)
{
    LuGanttEditor *self = g_new0(LuGanttEditor, 1);
    self->view = view;
    self->state = lu_gantt_view_get_state(view);
    self->document = document;
    self->anchor = self->pressed_job = LU_NO_JOB;
    self->pressed_stage = LU_NO_STAGE;
    lu_gantt_view_set_jobs_draggable(view, TRUE);
    add_controllers(self);

    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_plan_changed), self);
    g_signal_connect_swapped(document, "preview-changed", G_CALLBACK(show_document), self);
    g_signal_connect_swapped(document, "risk-changed", G_CALLBACK(show_risk), self);
    g_signal_connect_swapped(document, "selection-changed", G_CALLBACK(on_selection_changed), self);
    show_document(self);
    return self;
}

void lu_gantt_editor_free(LuGanttEditor *self)
{
    g_signal_handlers_disconnect_by_data(self->document, self);
    for (guint i = 0; i < G_N_ELEMENTS(self->controllers); i++)
        g_signal_handlers_disconnect_by_data(self->controllers[i], self);
    end_move(self, LU_MOVE_ABANDON);
    lu_gantt_state_cover(self->state, self, NULL);
    g_free(self);
}
