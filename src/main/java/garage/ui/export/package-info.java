/**
 * Everything that leaves the window as a file: the revenue, the trace and pictures.
 * Pictures are painted in a scene of their own, so they do not depend on the window's size.
 */
@NullMarked
package garage.ui.export;

import org.jspecify.annotations.NullMarked;
