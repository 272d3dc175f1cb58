/**
 * What Java and Kotlin share: their messages, the JDK, and the two classes that run on it beside a solution.
 * Those two are compiled for Java 8.
 */
@NullMarked
package garage.check.language.jvm;

import org.jspecify.annotations.NullMarked;
