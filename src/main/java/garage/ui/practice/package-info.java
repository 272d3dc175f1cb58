/**
 * Practice: the learner predicts each step before it is played.
 * The model touches no control, and nothing of a practice is stored.
 */
@NullMarked
package garage.ui.practice;

import org.jspecify.annotations.NullMarked;
