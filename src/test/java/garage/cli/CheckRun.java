package garage.cli;

import garage.Solutions;
import garage.check.language.InstalledTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@code check} as its user does, on few days and with a fixed seed. */
final class CheckRun {
    private CheckRun() {}

    /** Unless one is given, the time limit is so long that a busy machine cannot change a verdict. */
    static Outcome check(Object... args) {
        List<String> words = Stream.of(args)
                .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
                .map(Object::toString)
                .toList();
        Stream<String> usual = Stream.of("--seed=1", "--runs=1", "--timeout=60")
                .filter(option -> words.stream().noneMatch(word -> word.startsWith(option.split("=")[0])));
        Outcome outcome = Outcome.of(
                "",
                Stream.of(Stream.of("check"), usual, words.stream())
                        .flatMap(each -> each)
                        .toArray(String[]::new));
        // Whether a run takes over a second depends on the machine.
        return new Outcome(
                outcome.exit(),
                outcome.out(),
                outcome.err().replaceAll("garage: warning: .* over the task's limit .*\\R", ""));
    }

    /** The right Python solution, with {@code ending} from line 31 on in place of its last line. It has set {@code total}. */
    static Path python(Path folder, String ending) throws IOException {
        InstalledTools.require("python3");
        return Files.writeString(
                folder.resolve("mine.py"),
                Files.readString(Solutions.FOLDER.resolve("right.py"))
                        .replace("print(day(numbers))", "total = day(numbers)\n" + ending));
    }
}
