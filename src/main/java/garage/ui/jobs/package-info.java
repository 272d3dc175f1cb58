/**
 * Work in the background, and what the window has to tell about it.
 * Nothing here touches a control.
 */
@NullMarked
package garage.ui.jobs;

import org.jspecify.annotations.NullMarked;
