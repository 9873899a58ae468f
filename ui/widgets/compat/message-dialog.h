#pragma once

#include <adwaita.h>

/* For a new dialog, before it is presented. */
void lu_mend_message_dialog(AdwMessageDialog *dialog);
