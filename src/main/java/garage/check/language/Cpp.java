package garage.check.language;

import garage.check.language.cfamily.CFamily;
import java.util.List;

/** C++. Newer code needs 20 or 23. Older code may use a name that 17 took for itself, such as {@code visit} or {@code size}. */
final class Cpp extends CFamily {
    Cpp() {
        super(
                "C++",
                List.of(".cpp", ".cc", ".cxx", ".c++"),
                List.of("g++", "c++", "clang++"),
                List.of(
                        List.of("gnu++17", "gnu++14", "gnu++11", "gnu++98"),
                        List.of("gnu++23", "gnu++2b", "gnu++20", "gnu++2a"),
                        List.of("gnu++14")),
                List.of(List.of("gnu++20", "gnu++2a")));
    }
}
