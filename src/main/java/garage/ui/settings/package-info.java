/**
 * What the window remembers from one run to the next, and the file that holds it.
 * Nothing here touches a control.
 */
@NullMarked
package garage.ui.settings;

import org.jspecify.annotations.NullMarked;
