/**
 * From the jar to the window: Java's version, the library cache, the class loader and the failure dialog.
 * It is the one place that joins the command line to the window.
 */
@NullMarked
package garage.launch;

import org.jspecify.annotations.NullMarked;
