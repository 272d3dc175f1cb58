/**
 * The day at one step, and the ways to move through it: play, speed, jumps and the selection.
 * Nothing here touches a control.
 */
@NullMarked
package garage.ui.playback;

import org.jspecify.annotations.NullMarked;
