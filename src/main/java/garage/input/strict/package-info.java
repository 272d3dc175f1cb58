/**
 * The statement's exact layout: writing it, and validate's check of it.
 * The reader itself accepts much more.
 */
@NullMarked
package garage.input.strict;

import org.jspecify.annotations.NullMarked;
