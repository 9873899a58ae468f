/* The few answers that read any table, filled in with the guesses; and under them the result in
 * plain words. */
#pragma once

#include "ui/widgets/import/import-choices.h"

#define LU_TYPE_TABLE_QUESTIONS (lu_table_questions_get_type())
G_DECLARE_FINAL_TYPE(LuTableQuestions, lu_table_questions, LU, TABLE_QUESTIONS, GtkBox)

LuTableQuestions *lu_table_questions_new(LuImportChoices *choices);
void lu_table_questions_show(LuTableQuestions *self);
