/**
 * The benchmarks behind docs/performance.md. Maven's bench profile runs them; none of it is shipped.
 * Whatever is compared is measured in turns within one run.
 */
@NullMarked
package garage.bench;

import org.jspecify.annotations.NullMarked;
