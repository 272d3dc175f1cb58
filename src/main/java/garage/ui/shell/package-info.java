/**
 * The frame around the panels: menus, keys, dropped files, messages and system dialogs.
 * It passes what the user asks for on to the model.
 */
@NullMarked
package garage.ui.shell;

import org.jspecify.annotations.NullMarked;
