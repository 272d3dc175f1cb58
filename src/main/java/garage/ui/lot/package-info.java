/**
 * The parking lot: its spaces, cars and queue, and the motion between them.
 * Everything is a real node, so it can take focus and be read aloud.
 */
@NullMarked
package garage.ui.lot;

import org.jspecify.annotations.NullMarked;
