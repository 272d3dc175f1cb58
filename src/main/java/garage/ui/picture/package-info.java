/**
 * Pictures of the lot for slides: a PNG of one step and a GIF of several.
 * They are drawn off screen, so they do not depend on the window's size.
 */
@NullMarked
package garage.ui.picture;

import org.jspecify.annotations.NullMarked;
