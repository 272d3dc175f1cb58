/**
 * Questions, file choices and forms, as every feature asks them.
 * While one is open, the results of jobs wait.
 */
@NullMarked
package garage.ui.dialogs;

import org.jspecify.annotations.NullMarked;
