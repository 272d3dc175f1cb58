package garage.check.language;

import garage.check.language.cfamily.CFamily;
import java.util.List;

/** C. Old code may need C89, for a function that is never declared, and new code C23, for {@code bool} with no header. */
final class C extends CFamily {
    C() {
        super(
                "C",
                List.of(".c"),
                List.of("gcc", "cc", "clang"),
                List.of(List.of("gnu17", "gnu11", "gnu99"), List.of("gnu89"), List.of("gnu23", "gnu2x")),
                List.of());
    }
}
