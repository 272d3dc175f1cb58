/**
 * The pop-over that tells the story of one car or one space.
 * The lot and the tables both open it.
 */
@NullMarked
package garage.ui.story;

import org.jspecify.annotations.NullMarked;
