/**
 * The window's state and actions, as observable properties.
 * Nothing here touches a control; questions for the user go through {@link garage.ui.model.Dialogs}.
 */
@NullMarked
package garage.ui.model;

import org.jspecify.annotations.NullMarked;
